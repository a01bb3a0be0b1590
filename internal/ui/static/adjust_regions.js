import { all, need } from "./dom.js";
import { twinOf } from "./view.js";

/**
 * Brings the regions of a page up to a new rendering of it, and keeps the focus.
 * @param {HTMLElement} page
 * @param {string} html
 * @param {boolean} withFields whether the settings are replaced too, and not only what follows from them
 */
export function updateRegions(page, html, withFields) {
  const fresh = new DOMParser().parseFromString(html, "text/html");
  const focused = document.activeElement;
  for (const region of all(fresh, "[data-region]")) {
    const name = region.dataset.region;
    const [old] = all(page, `[data-region=${name}]`);
    if (!old || region.ownerDocument !== fresh) continue; // it came with the region around it
    if (name === "settings" ? withFields : old.innerHTML !== region.innerHTML) replace(old, region);
  }
  if (focused && !focused.isConnected) refocus(focused, page);
}

/**
 * @param {HTMLElement} old
 * @param {HTMLElement} region
 */
function replace(old, region) {
  const isSame = old.dataset.part === region.dataset.part && old.dataset.show === region.dataset.show;
  const scrollers = () => [old, ...all(old, ".value-rows")];
  const scrolled = scrollers().map((element) => element.scrollTop);
  Object.assign(old.dataset, region.dataset);
  old.replaceChildren(...region.childNodes);
  for (const [i, element] of scrollers().entries()) element.scrollTop = isSame ? scrolled[i] : 0;
}

/**
 * @param {Element} old
 * @param {HTMLElement} page
 */
function refocus(old, page) {
  const id = old.getAttribute("data-then") ?? old.id;
  const twin = (id && document.getElementById(id)) || twinOf(old, page);
  (twin === page ? need(page, ".pane") : twin).focus();
  const isText = (/** @type {Element} */ element) => element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
  if (isText(old) && isText(twin) && old.selectionStart !== null) twin.setSelectionRange(old.selectionStart, old.selectionEnd);
}
