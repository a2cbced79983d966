// @ts-check
// A stock's status across its revisions, what changed in each, and what was refused.

const REVISIONS_A_PAGE = 20;
const CHANGES_IN_SIGHT = 3;
const ROW_PARTS = { catches: ["Catch", "catch"], indices: ["Index", "value"], effort: ["Effort", "effort"] };

/** @type {(value: unknown) => string} */
const written = (value) => (typeof value === "number" ? EXACT.format(value) : typeof value === "string" ? value : JSON.stringify(value));

/** @type {(change: Change) => string} */
function describe({ part, before, after }) {
  const [kind, figure] = Object.hasOwn(ROW_PARTS, part) ? ROW_PARTS[/** @type {keyof typeof ROW_PARTS} */ (part)] : [];
  if (!kind || !figure) {
    if (part === "definition") return "The definition was added";
    /** @type {(value: unknown) => string} */
    const setting = (value) => (value === null ? "not set" : typeof value === "number" ? String(value) : written(value));
    return `${part.replace(/^definition\./, "")}: ${setting(before)} → ${setting(after)}`;
  }
  const [was, is] = /** @type {(Record<string, unknown> | null)[]} */ ([before, after]);
  const row = is ?? was ?? {};
  const subject = `${kind} ${[row.year, row.index, row.fleet, row.id].filter(Boolean).join(", ")}`;
  /** @type {(one: Record<string, unknown>) => string} */
  const state = (one) => [written(one[figure]), one.unit, one.se && `(se ${one.se})`, one.complete === false && "(in season)"].filter(Boolean).join(" ");
  return `${subject}: ${was && is ? `${state(was)} → ${state(is)}` : `${state(row)}, ${is ? "added" : "removed"}`}`;
}

/** @type {(entry: HistoryEntry) => Child} */
function changeList({ changes, change_count: count }) {
  if (!changes || count === null) return el("p", { class: "caption" }, "The submissions no longer give this revision's inputs.");
  const list = bullets([...changes.map(describe), ...(count > changes.length ? [`and ${amount(count - changes.length)} more`] : [])]);
  return count <= CHANGES_IN_SIGHT ? list : el("details", {}, el("summary", {}, `${amount(count)} changes`), list);
}

/** @type {(entry: HistoryEntry) => HTMLElement} */
function revisionItem(entry) {
  const { time = null, submitter } = entry.submission ?? {};
  return el(
    "li",
    {},
    el("p", {}, el("strong", {}, `Revision ${entry.revision} `), badge(stateOf(entry)), el("span", { class: "caption" }, ` ${moment(time)}${submitter ? `, by ${submitter}` : ""}`)),
    el("p", {}, summaryOf(entry)),
    changeList(entry),
  );
}

/** @type {(entries: HistoryEntry[]) => Chart[]} */
function historyCharts(entries) {
  const assumed = entries.some(isAssumed);
  const { unit } = entries[entries.length - 1];
  const x = { title: "Revision", whole: true, min: entries[0].revision, max: entries[entries.length - 1].revision };
  const tips = entries.map((entry) => ({ x: entry.revision, lines: [`Revision ${entry.revision} (${stateOf(entry)})`, summaryOf(entry)] }));
  /** @type {(figures: [label: string, (entry: HistoryEntry) => ?number | undefined][]) => Layer[]} */
  const lines = (figures) =>
    figures
      .map(([label, figure], i) => line(entries.map((entry) => [entry.revision, figure(entry) ?? NaN]), { ...nthLook(i), label, size: entries.length > 60 ? 2 : 8 }))
      .filter((layer) => layer.points.some((point) => Number.isFinite(point[1])));
  /** @type {(entry: HistoryEntry) => ?Advice} */
  const adviceOf = (entry) => (entry.unit === unit ? entry.advice : null);
  const chances = lines([["Overfishing", (entry) => entry.status?.p_overfishing], ["Overfished", (entry) => entry.status?.p_overfished]]);
  const limits = lines([["OFL", (entry) => adviceOf(entry)?.ofl], ["ACL", (entry) => adviceOf(entry)?.acl]]);
  return [
    { title: "Chances by revision", caption: "A gap is a revision with no status.", assumed, x, y: CHANCES, layers: chances, tips },
    { title: withUnit("Limits by revision", unit), caption: "Each is for that revision's own advice year.", assumed, x, y: { min: 0 }, layers: limits, tips },
  ].filter((chart) => chart.layers.length > 0);
}

/** @type {(title: string, ...content: Child[]) => HTMLElement} */
const panel = (title, ...content) => el("section", { class: "card", "aria-label": title }, el("h3", {}, title), ...content);

/** @type {(box: HTMLElement, entries: HistoryEntry[]) => void} */
function showHistory(box, entries) {
  const charts = el("div", { class: "charts" });
  const list = el("ol", { class: "revisions" });
  const more = button("Show earlier revisions", { class: "action second" }, () => addPage());
  const addPage = () => {
    list.append(...entries.toReversed().slice(list.children.length, list.children.length + REVISIONS_A_PAGE).map(revisionItem));
    more.hidden = list.children.length === entries.length;
  };
  const skipped = entries.length < entries[entries.length - 1].revision;
  const remark = skipped && el("p", { class: "caption" }, "A revision that was overtaken before it was assessed is not listed. Its changes are with the next.");
  refill(box, charts, panel("Revisions", remark, list, more));
  addPage();
  historyCharts(entries).forEach((chart) => draw(charts, chart));
}

/** @type {(box: HTMLElement, rejections: Rejected[]) => void} */
function showRejections(box, rejections) {
  const items = rejections.map(({ offset, time, reason }) =>
    el("li", {}, el("p", { class: "caption" }, `${moment(time)}, offset ${offset} of weir.submissions`), el("p", { class: "reason" }, reason)));
  const none = "None. A request that is refused outright gets its errors in reply, and is not listed here.";
  refill(box, panel("Recent rejections", items.length > 0 ? el("ol", { class: "revisions" }, ...items) : el("p", { class: "quiet" }, none)));
}

/** @type {(tab: HTMLElement, stock: string, left: AbortSignal) => Refresh} */
function historyTab(tab, stock, left) {
  const [past, refused] = [el("div", { class: "current" }, el("p", { class: "quiet" }, "Reading the history…")), el("div")];
  refill(tab, past, refused);
  /** @type {<T>(box: HTMLElement, route: string, version: (row?: Row) => unknown, show: (box: HTMLElement, data: T) => void) => Refresh} */
  const kept = (box, route, version, show) => {
    /** @type {unknown} */
    let shown;
    const mark = () => box.classList.toggle("stale", shown !== undefined && shown !== version(rows.get(stock)));
    const load = paced(1000, left, async () => {
      const wanted = version(rows.get(stock));
      if (wanted === shown) return;
      try {
        const data = await (await call(stockPath(stock, route))).json();
        if (!left.aborted) show(box, data);
        shown = wanted;
      } catch (fault) {
        refill(box, refusalNotice(`The ${route} could not be read.`, fault));
      }
      mark();
    });
    return () => {
      mark();
      load();
    };
  };
  const parts = [kept(past, "history", (row) => row?.latest?.revision, showHistory), kept(refused, "rejections", (row) => row?.last_rejection ?? -1, showRejections)];
  return () => parts.forEach((refresh) => refresh());
}
