// @ts-check
// Sends catch files to the ingest service, which may not be at this address at all.

const NO_UPLOADS = "Uploads are not available here: no ingest service answers at this address. Send catches to the ingest service with ./weir submit, or to the topic weir.submissions.";
const LARGEST_UPLOAD = 8 << 20;
const LONGEST_QUIET = 15_000;

/** @type {(path: string, request: Parameters<typeof call>[1]) => Promise<Response>} */
const submit = (path, request) =>
  call(path, request).catch((fault) => {
    throw [404, 405].includes(asRefusal(fault).status) ? new Refusal(404, NO_UPLOADS) : fault;
  });

/**
 * Why nothing can be uploaded from this page; empty if something may be. Ingest refuses the id "-"
 * with 400 before it reads or stores anything, and a dashboard on its own has no such route.
 * @type {() => Promise<string>}
 */
const uploadBarrier = () =>
  submit(stockPath("-", "catches"), { method: "PUT", body: "" }).then(
    () => "",
    (fault) => ([403, 404].includes(asRefusal(fault).status) ? asRefusal(fault).message : ""),
  );

/**
 * Gives the notes on what was assumed in reading the file.
 * @type {(stock: string, file: File) => Promise<string[]>}
 */
async function uploadCatches(stock, file) {
  if (file.size > LARGEST_UPLOAD) throw new Refusal(413, "It is larger than 8 MiB. Add up the rows by year and fleet.");
  // A browser will not read a file that has changed since it was chosen, and would blame the network.
  const body = await file.arrayBuffer().catch(() => {
    throw new Refusal(400, "It has changed since it was chosen. Choose it again.");
  });
  const response = await submit(stockPath(stock, "catches"), { method: "PUT", headers: { "Content-Type": "application/octet-stream" }, body });
  /** @type {{notes: string[]}} */
  const { notes } = await response.json();
  return notes.map((note) => inFile(file, note));
}

/** @type {(file: File, place: string) => string} */
const inFile = (file, place) => place.replace(/^upload(?::(\d+))?/, (_, number) => (number ? `Line ${number}` : file.name));

/** @type {(file: File, fault: unknown) => HTMLElement} */
const fileRefusal = (file, fault) =>
  refusalNotice(asRefusal(fault).status === 0 ? `${file.name} may not have arrived.` : `${file.name} was not taken.`, fault, (place) => inFile(file, place));

/** @type {(notes: string[]) => Child} */
const notesNotice = (notes) => notes.length > 0 && notice("warning", el("strong", {}, "In reading the file:"), bullets(notes));

/** @type {(tab: HTMLElement, stock: string) => Refresh} */
function uploadTab(tab, stock) {
  refill(tab, fromTemplate("upload"));
  const form = /** @type {HTMLFormElement} */ (find("form", tab));
  /** @type {?{after: number, rejection: ?number | undefined, at: number}} */
  let sent = null;
  const arrival = () => {
    const row = rows.get(stock);
    if (!sent) return null;
    if (row?.last_rejection != null && row.last_rejection !== sent.rejection) {
      return notice("refusal", "A submission for this stock has just been rejected. ", el("a", { href: addressOf(stock, "history") }, "See why"), ".");
    }
    if (row?.latest && row.latest.revision > sent.after && !isUpdating(row)) {
      const link = el("a", { href: addressOf(stock) }, "Open the report");
      return notice("", el("strong", {}, `Revision ${row.latest.revision} has arrived. `), badge(stateOf(row.latest)), ` ${summaryOf(row.latest)} `, link, ".");
    }
    const quiet = (row?.newest_revision ?? 0) <= sent.after && Date.now() - sent.at > LONGEST_QUIET;
    return notice("", quiet ? "The file was sent, but no new revision has come. One that changes nothing makes none." : "The file was sent. Waiting for the result…");
  };
  const refresh = () => say(find(".arrival", form), arrival());
  onSubmit(form, async () => {
    const [file] = field(form, "catches").files ?? [];
    const row = rows.get(stock);
    sent = null;
    refresh();
    try {
      refill(find(".outcome", form), notesNotice(await uploadCatches(stock, file)));
      sent = { after: row?.newest_revision ?? 0, rejection: row?.last_rejection, at: Date.now() };
    } catch (fault) {
      refill(find(".outcome", form), fileRefusal(file, fault));
    }
    form.reset();
    refresh();
  });
  return refresh;
}
