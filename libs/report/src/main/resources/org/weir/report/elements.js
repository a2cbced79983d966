// @ts-check
// Making and finding elements. Text goes in as text, and never as markup.

/** @typedef {Node | string | false | null | undefined} Child */

/** @type {<T extends Element>(node: T, attributes: Record<string, string | number>, children: Child[]) => T} */
function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  for (const child of children) if (child) node.append(child);
  return node;
}

/** @type {<K extends keyof HTMLElementTagNameMap>(tag: K, attributes?: Record<string, string | number>, ...children: Child[]) => HTMLElementTagNameMap[K]} */
const el = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);

/** @type {(tag: string, attributes: Record<string, string | number>, ...children: Child[]) => SVGElement} */
const svgEl = (tag, attributes, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** @type {(selector: string, root?: ParentNode) => HTMLElement} */
function find(selector, root = document) {
  const found = root.querySelector(selector);
  if (!(found instanceof HTMLElement)) throw new Error(`The page has no ${selector}`);
  return found;
}

/** @type {(selector: string, root?: ParentNode) => HTMLElement[]} */
const findAll = (selector, root = document) => [...root.querySelectorAll(selector)].filter((node) => node instanceof HTMLElement);

/** @type {(word: string) => HTMLElement} */
const badge = (word) => el("span", { class: `badge ${word}` }, word);

/** @type {(text: string, attributes: Record<string, string>, press: () => void) => HTMLButtonElement} */
function button(text, attributes, press) {
  const made = el("button", { type: "button", ...attributes }, text);
  made.addEventListener("click", press);
  return made;
}
