// @ts-check
// How the model follows the indices, and the recruitment that it takes to do so.

/** @type {(fit: IndexFit) => Chart[]} */
function indexCharts({ index, years }) {
  const tips = years.map((row) => ({
    x: row.year,
    lines: [String(row.year), `Observed ${amount(row.observed)}`, `Fitted ${amount(row.fitted.q50)}`, `Residual ${row.residual.toFixed(2)}`],
  }));
  const measured = years.filter((row) => row.se > 0);
  const spread = Math.sqrt(years.reduce((sum, row) => sum + row.residual ** 2, 0) / years.length);
  const reach = 1.05 * greatest(years.map((row) => Math.abs(row.residual))) || 0.1;
  /** @type {(ends: [year: number, low: number, high: number][], look: Look) => Layer} */
  const stems = (ends, look) => line(ends.flatMap(([year, low, high]) => [[year, low], [year, high], [year, NaN]]), { width: 1, ...look });
  return [
    {
      title: `Fit to the index ${index}`,
      caption: "The bands are of the model's prediction, without observation error." + (measured.length > 0 ? " Whiskers are 95% by the given se alone." : ""),
      x: YEARS,
      y: { min: 0 },
      layers: [
        ...fan(years.map((row) => [row.year, row.fitted])),
        stems(measured.map(({ year, observed, se }) => [year, observed * Math.exp(-1.96 * se), observed * Math.exp(1.96 * se)]), { colour: QUIET }),
        dots(years.map((row) => [row.year, row.observed]), { size: 6, label: "Observed" }),
      ],
      tips,
    },
    {
      title: `Residuals of the index ${index}`,
      caption: `The log of observed over fitted; root mean square ${spread.toFixed(2)}. Long runs on one side show a trend that the model misses.`,
      x: YEARS,
      y: { min: -reach, max: reach },
      layers: [
        level(0, { colour: QUIET }),
        stems(years.map((row) => [row.year, 0, row.residual]), { width: 1.5 }),
        dots(years.map((row) => [row.year, row.residual]), { colour: BLUE }),
      ],
      tips,
    },
  ];
}

/** @type {(data: ReportData) => Chart[]} */
function fitCharts({ result }) {
  const charts = (result.index_fits ?? []).flatMap(indexCharts);
  const deviations = result.series?.recruitment_deviation;
  if (deviations) {
    charts.push({
      title: "Recruitment deviations",
      caption: "On the log scale. Where the band is wide and centred on zero, the data say nothing of that year.",
      assumed: isAssumed(result),
      layout: "wide",
      x: YEARS,
      y: {},
      layers: [...yearFan(deviations), level(0, { dash: "dashed" })],
      tips: yearTips(deviations, (value) => value.toFixed(2)),
    });
  }
  return charts;
}
