import { make } from "./dom.js";

/**
 * The twin of form.Run.
 * @typedef {{ text?: string, node?: number[], mark?: string, copy?: string, label?: string, inside?: Run[] }} Run
 */

/**
 * Reads running text from the page.
 * @param {Node} parent
 * @param {boolean} [portable] gives its marks as copies, which any field can take
 * @returns {Run[]}
 */
export function runsOf(parent, portable = false) {
  /** @type {Run[]} */
  const runs = [];
  for (const run of [...parent.childNodes].flatMap((node) => runOf(node, portable))) {
    const last = runs.at(-1);
    if (last?.text && run.text) last.text += run.text;
    else runs.push(run);
  }
  return runs;
}

/**
 * An element of the browser's own making, or a mark with no words left, gives only its content.
 * @param {Node} node
 * @param {boolean} portable
 * @returns {Run[]}
 */
function runOf(node, portable) {
  if (!(node instanceof HTMLElement)) return node.textContent ? [{ text: node.textContent }] : [];
  if (node.matches("br")) return [{ text: " " }];
  const { node: path, mark, copy } = node.dataset;
  const inside = node.matches(".atom") ? undefined : runsOf(node, portable);
  if (inside && !isElement(node)) return inside;
  if (mark) return [{ mark, inside }];
  return [path && !portable ? { node: JSON.parse(path), inside } : { copy, label: node.title, inside }];
}

/**
 * Tells whether a part of a running text stands for an element of the entry.
 * @param {Element} span
 */
export function isElement(span) {
  return span.matches(".atom") ? !span.getAttribute("data-copy")?.match(/^<[!?]/) : span.matches(".mark") && Boolean(span.textContent?.trim());
}

/**
 * Draws portable runs.
 * @param {Run[]} runs
 * @returns {(Node | string)[]}
 */
export function draw(runs) {
  return runs.map(({ text, mark, copy, label = "", inside }) => {
    if (text) return text;
    const span = inside ? make("span", { className: "mark", title: label }, ...draw(inside)) : make("span", { className: "atom", title: label, contentEditable: "false" }, label);
    Object.assign(span.dataset, mark ? { mark } : { copy });
    return span;
  });
}
