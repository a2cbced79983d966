// @ts-check
// Saves a chart or a table as a file. A picture takes its title, legend and source with it.

const FONT = '"Segoe UI", Roboto, "Helvetica Neue", Helvetica, Arial, sans-serif'.replaceAll('"', "'");
const MARGIN = 16;

/** @type {(name: string, content: Blob) => void} */
function saveFile(name, content) {
  const href = URL.createObjectURL(content);
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @type {(text: string) => string} */
const fileSafe = (text) => text.toLowerCase().replace(/[^a-z0-9]+/g, "-").slice(0, 120).replace(/^-|-$/g, "");

/** @type {(text: string, font: string) => number} */
function textWidth(text, font) {
  const pen = /** @type {CanvasRenderingContext2D} */ (el("canvas").getContext("2d"));
  pen.font = font;
  return pen.measureText(text).width;
}

/** @type {(text: string, font: string, width: number) => string[]} */
function wrapped(text, font, width) {
  /** @type {string[]} */
  const lines = [];
  for (const word of text.split(/\s+/).filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, font) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** @type {(card: HTMLElement, chart: Chart, source: string) => {text: string, width: number, height: number}} */
function picture(card, chart, source) {
  const plot = /** @type {SVGElement} */ (card.querySelector(".canvas svg"));
  const inner = Number(plot.getAttribute("width"));
  const width = inner + 2 * MARGIN;
  const root = svgEl("svg", { width, "font-family": FONT, "font-size": 12, fill: INK }, svgEl("rect", { width: "100%", height: "100%", fill: "#fff" }));
  let y = MARGIN;
  /** @type {(text: string, size: number, weight: string, fill: string) => void} */
  const write = (text, size, weight, fill) => {
    for (const row of wrapped(text, `${weight} ${size}px ${FONT}`, inner)) {
      y += 1.35 * size;
      root.append(svgEl("text", { x: MARGIN, y: y - 0.35 * size, "font-size": size, "font-weight": weight, fill }, row));
    }
  };
  write(chart.title + (chart.assumed ? " (assumed)" : ""), 15, "bold", INK);
  write(chart.caption ?? "", 12, "normal", QUIET);
  const copy = /** @type {SVGElement} */ (plot.cloneNode(true));
  copy.removeAttribute("style");
  root.append(filled(copy, { x: MARGIN, y }, []));
  y += Number(plot.getAttribute("height")) + 4;
  let x = MARGIN;
  for (const layer of chart.layers) {
    if (!layer.label) continue;
    const room = 27 + textWidth(layer.label, `12px ${FONT}`);
    if (x > MARGIN && x + room > width - MARGIN) [x, y] = [MARGIN, y + 18];
    root.append(filled(swatch(layer), { x, y }, []), svgEl("text", { x: x + 27, y: y + 10 }, layer.label));
    x += room + 14;
  }
  y += x > MARGIN ? 22 : 0;
  write(source, 11, "normal", QUIET);
  const height = Math.ceil(y + MARGIN);
  return { text: new XMLSerializer().serializeToString(filled(root, { height, viewBox: `0 0 ${width} ${height}` }, [])), width, height };
}

/** @type {(card: HTMLElement, chart: Chart, format: "svg" | "png") => Promise<void>} */
async function saveChart(card, chart, format) {
  const owner = /** @type {HTMLElement} */ (card.closest("[data-source]"));
  const name = `${fileSafe(`${owner.dataset.name} ${chart.title}`)}.${format}`;
  const { text, width, height } = picture(card, chart, owner.dataset.source ?? "");
  // XML has no way to write a control character, and a name may hold one.
  const xml = text.replace(/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "?");
  if (format === "svg") return saveFile(name, new Blob([xml], { type: "image/svg+xml" }));
  const image = el("img", { src: `data:image/svg+xml;charset=utf-8,${encodeURIComponent(xml)}` });
  await image.decode();
  const canvas = el("canvas", { width: 3 * width, height: 3 * height });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  canvas.toBlob((png) => png && saveFile(name, png));
}
