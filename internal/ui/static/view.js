import { all, need } from "./dom.js";

/**
 * Replaces the content of a pane, and leaves it scrolled and unfolded as it was.
 * @param {HTMLElement} pane
 * @param {() => void} replace
 */
export function keepView(pane, replace) {
  // A new version of an entry pushes the others down its history.
  const folds = () => new Map(all(pane, "details").map((fold, i) => [fold.closest("li")?.dataset.version ?? i, fold]));
  const [before, scrolled] = [folds(), need(pane, ".body").scrollTop];
  replace();
  for (const [name, fold] of folds()) fold.toggleAttribute("open", (before.get(name) ?? fold).hasAttribute("open"));
  need(pane, ".body").scrollTop = scrolled;
}

/**
 * Finds what stands for an element of the content that was replaced.
 * @param {Element | null} old
 * @param {HTMLElement} pane
 * @returns {HTMLElement} the pane itself if nothing does
 */
export function twinOf(old, pane) {
  const same = (/** @type {Element} */ element) =>
    old?.id ? element.id === old.id : ["name", "href"].some((a) => old?.hasAttribute(a) && element.getAttribute(a) === old.getAttribute(a));
  const twins = all(pane, "a, input:not([type=hidden]), textarea, select").filter(same);
  // Tick boxes share a name.
  return twins.find((twin) => twin.getAttribute("value") === old?.getAttribute("value")) ?? twins[0] ?? pane;
}
