import { all, within } from "./dom.js";
import { enterGraph, stepInGraph } from "./graph.js";
import { Scroller } from "./scroller.js";
import { Tree } from "./tree.js";
import { enableMoving } from "./tree_move.js";

const mostRemembered = 20;

/** @type {WeakMap<Element, Map<string, Scroller>>} the lists that each pane has shown, by their sources */
const shown = new WeakMap();

/**
 * Brings a pane's list to life. One that the pane had before comes back as it was left.
 * @param {HTMLElement} pane
 * @param {Element | null} focused what had the focus in the content that was replaced
 */
function adopt(pane, focused) {
  if (focused?.closest(".graph") && !document.activeElement?.closest(".graph")) enterGraph(pane);
  const [element] = all(pane, ".scroller");
  if (!element) return;
  const [lists, source] = [shown.get(pane) ?? new Map(), element.dataset.source];
  const known = lists.get(source);
  if (known?.element === element) return;
  const list = known ?? (element.role === "tree" ? new Tree(element) : new Scroller(element));
  known?.replace(element);
  if (focused?.closest(".scroller")) (list.row ?? list.element).focus({ preventScroll: true });
  lists.delete(source);
  shown.set(pane, new Map([...lists.set(source, list)].slice(-mostRemembered)));
}

document.addEventListener("shown", (event) => {
  if (event instanceof CustomEvent && event.target instanceof HTMLElement) adopt(event.target, event.detail.focused);
});
document.addEventListener("click", (event) => {
  const pane = within(event, "[data-move-subtree]")?.closest(".pane");
  const list = pane && [...(shown.get(pane)?.values() ?? [])].at(-1);
  if (list instanceof Tree) list.move();
});
document.addEventListener("keydown", stepInGraph);
enableMoving();
for (const pane of all(document, ".pane")) adopt(pane, null);
