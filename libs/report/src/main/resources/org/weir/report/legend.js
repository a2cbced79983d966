// @ts-check
// A chart's legend. It is made of page elements, so that it wraps at any width.

/** @type {Record<Dash, number[]>} */
const DASH_LENGTHS = { solid: [], dashed: [6, 4], dotted: [2, 3] };

/** @type {Record<Shape, string>} */
const SHAPE_PATHS = {
  circle: "M7 6a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
  triangle: "M11 1.5L15.5 10H6.5Z",
  rect: "M7 2h8v8h-8Z",
  diamond: "M11 1l5 5l-5 5l-5-5Z",
};

/** @type {(layer: Layer) => SVGElement} */
function swatch({ kind, colour = INK, opacity = 1, dash = "solid", shape, hollow }) {
  return svgEl(
    "svg",
    { width: 22, height: 12, "aria-hidden": "true" },
    kind === "area" && svgEl("rect", { x: 2, width: 18, height: 12, rx: 2, fill: colour, opacity }),
    kind === "line" && svgEl("path", { d: "M0 6H22", stroke: colour, "stroke-width": 2, "stroke-dasharray": DASH_LENGTHS[dash].join(" ") || "none" }),
    shape && svgEl("path", { d: SHAPE_PATHS[shape], fill: hollow ? "#fff" : colour, stroke: colour, opacity: Math.max(opacity, 0.6) }),
  );
}

/** @type {(layers: Layer[]) => HTMLElement} */
const legend = (layers) =>
  el("ul", { class: "legend" }, ...layers.map((layer) => layer.label && el("li", {}, swatch(layer), el("span", {}, layer.label))));
