import { need } from "./dom.js";
import { post } from "./request.js";

/**
 * Adds a query that was of use to a panel's recent ones, unless it is "", and reads their menu again.
 * @param {import("./panel.js").Panel} panel
 * @param {string} query
 */
export async function remember(panel, query) {
  const menu = need(panel.element, "[data-queries]");
  if (query && query === menu.querySelector("hr + a")?.textContent) return;
  const { html } = await post(`${panel.url}/recent`, new URLSearchParams({ q: query }));
  if (html && !menu.contains(document.activeElement)) menu.innerHTML = html;
}

/**
 * Puts the text of a chosen file into the field that its chooser names.
 * @param {HTMLElement | null} chooser
 */
export async function readChosenFile(chooser) {
  if (!(chooser instanceof HTMLInputElement) || !chooser.files?.[0] || !chooser.form) return;
  /** @type {HTMLTextAreaElement} */ (need(chooser.form, `[name=${chooser.dataset.readInto}]`)).value = await chooser.files[0].text();
}
