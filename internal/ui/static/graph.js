import { all, within } from "./dom.js";

/** @type {Record<string, [number, number]>} */
const directions = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** @param {HTMLElement} link */
const pointOf = (link) => [Number(link.dataset.x), Number(link.dataset.y)];

/**
 * Moves the focus in a graph: up and down within a column, or to the nearest synset of the next one.
 * @param {KeyboardEvent} event
 */
export function stepInGraph(event) {
  const [from, direction] = [within(event, ".graph a"), directions[event.key]];
  if (!from || !direction || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const [x, y] = pointOf(from);
  const ahead = all(from.closest(".graph") ?? from, "a")
    .map((link) => ({ link, dx: pointOf(link)[0] - x, dy: pointOf(link)[1] - y }))
    .filter(({ dx, dy }) => (direction[0] ? dx * direction[0] > 0 : dx === 0 && dy * direction[1] > 0));
  ahead.sort((a, b) => Math.abs(a.dx) - Math.abs(b.dx) || Math.abs(a.dy) - Math.abs(b.dy));
  ahead[0]?.link.focus();
}

/**
 * Gives the keyboard to the page of neighbours that was asked for, or else to the synset itself.
 * @param {HTMLElement} pane
 */
export function enterGraph(pane) {
  (all(pane, ".graph [data-paged] a")[0] ?? all(pane, ".graph .centre")[0])?.focus();
}
