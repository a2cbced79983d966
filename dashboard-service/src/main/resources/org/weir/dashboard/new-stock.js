// @ts-check
// The form that adds a stock: its catches first, as they are the more likely to be refused.

/**
 * The stocks whose catches this form has sent, with the notes on each one's file.
 * @type {Map<string, {notes: string[], defined: boolean}>}
 */
const begun = new Map();

/** @type {Record<string, string | undefined>} */
const FIELD_NAMES = {
  age_at_maturity: "Age at maturity",
  natural_mortality: "Natural mortality",
  depletion: "Share of unfished",
  depletion_year: "At the start of",
};

/** @type {(form: HTMLElement) => object} */
function definitionOf(form) {
  /** @type {(name: string) => number} */
  const number = (name) => field(form, name).valueAsNumber;
  /** @type {(name: string) => number} */
  const fraction = (name) => Number((number(name) / 100).toPrecision(12));
  return {
    name: field(form, "name").value.trim(),
    unit: field(form, "unit").value,
    model: field(form, "model").value,
    parameters: {
      ...(!field(form, "age").disabled && { age_at_maturity: number("age") }),
      natural_mortality: { prior: "lognormal", mean: number("mortality"), sd_log: number("mortality_sd") },
      depletion: { prior: "beta", mean: fraction("depletion"), sd: fraction("depletion_sd"), min: 0.01, max: 0.99 },
      depletion_year: number("year"),
    },
    management: { policy: field(form, "policy").value },
  };
}

/**
 * Gives what went wrong, if anything did.
 * @type {(form: HTMLElement, stock: string) => Promise<Child>}
 */
async function addStock(form, stock) {
  if (feed.state !== "live") return notice("refusal", "Weir is not connected, so it cannot be told whether this id is free. Try again in a moment.");
  if (rows.has(stock) && begun.get(stock)?.defined !== false) {
    return notice("refusal", "There is already ", el("a", { href: addressOf(stock) }, `a stock with the id ${stock}`), ", which this would overwrite. Choose another id.");
  }
  const [file] = field(form, "catches").files ?? [];
  const progress = { notes: /** @type {string[]} */ ([]), defined: false };
  try {
    progress.notes = await uploadCatches(stock, file);
    begun.set(stock, progress);
  } catch (fault) {
    field(form, "catches").value = "";
    return fileRefusal(file, fault);
  }
  try {
    const body = JSON.stringify({ stock, definition: definitionOf(form) });
    await submit(stockPath(stock, "submissions"), { method: "POST", headers: { "Content-Type": "application/json" }, body });
    progress.defined = true;
    return null;
  } catch (fault) {
    return refusalNotice("The catches were taken, but not the rest. Mend it and send again.", fault, (place) => FIELD_NAMES[place.split(".")[2]] ?? place);
  }
}

/** @type {(view: HTMLElement) => Refresh} */
function newStock(view) {
  refill(view, fromTemplate("new-stock"));
  document.title = "Add a stock - Weir";
  const form = find("form", view);
  const barrier = find(".barrier", view);
  const [name, id, model] = ["name", "id", "model"].map((key) => field(form, key));
  let chosen = false;
  id.addEventListener("input", () => (chosen = id.value !== ""));
  name.addEventListener("input", () => chosen || (id.value = fileSafe(name.value.normalize("NFD").replace(/\p{M}/gu, "")).slice(0, 64)));
  model.addEventListener("change", () => (field(form, "age").disabled = model.value === "dcac"));
  uploadBarrier().then((reason) => {
    form.hidden = reason !== "";
    say(barrier, reason && notice("refusal", reason));
  });
  onSubmit(form, async () => {
    const stock = id.value;
    const trouble = await addStock(form, stock);
    refill(find(".outcome", form), trouble);
    if (!trouble) location.hash = addressOf(stock);
  });
  return () => {};
}
