// @ts-check
// Draws a study's plots from the data embedded in the page.

/** @typedef {{name: string, points: number[][]}} StudyTrace */
/** @typedef {{title: string, caption: string, axis: string, percent: boolean, traces: StudyTrace[]}} StudyPlot */

/** @type {(trace: StudyTrace, i: number, all: StudyTrace[]) => Layer[]} */
function traceLines({ name, points }, i, all) {
  const look = nthLook(i);
  /** @type {(at: number) => Point[]} */
  const column = (at) => points.map((point) => [point[0], point[at]]);
  const marked = points.length === 1 || (points.length <= 30 && all.length <= 3);
  return [
    line(column(1), { ...look, label: all.length > 1 ? name : undefined, shape: marked ? look.shape : undefined }),
    ...(points[0]?.length > 2 ? [2, 3] : []).map((at) => line(column(at), { colour: look.colour, dash: "dotted", width: 1 })),
  ];
}

/** @type {(plot: StudyPlot) => Chart} */
function studyChart({ title, caption, axis, percent: inPercent, traces }) {
  const format = inPercent ? percent : amount;
  const values = traces.flatMap((trace) => trace.points.flatMap((point) => point.slice(1)));
  const log = !inPercent && axis !== "Year" && least(values) > 0 && greatest(values) > 50 * least(values);
  const places = [...new Set(traces.flatMap((trace) => trace.points.map((point) => point[0])))].sort((a, b) => a - b);
  return {
    title,
    caption: caption + (log ? " The scale is logarithmic." : ""),
    x: { title: axis, whole: axis === "Year", format: String },
    y: { log, min: log ? undefined : Math.min(0, least(values)), format: inPercent ? percent : undefined },
    layers: traces.flatMap(traceLines),
    tips: places.map((x) => ({
      x,
      lines: [`${axis} ${x}`, ...traces.flatMap(({ name, points }) => points.filter((point) => point[0] === x).map((point) => `${name}: ${format(point[1])}`))],
    })),
  };
}

for (const plot of /** @type {StudyPlot[]} */ (JSON.parse(find("#data").textContent ?? ""))) draw(find("#charts"), studyChart(plot));
