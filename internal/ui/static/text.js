import { all, need } from "./dom.js";

/** @type {Record<string, string>} */
const texts = JSON.parse(need(document, "#texts").textContent ?? "{}");

export const me = document.body.dataset.user ?? "";

/**
 * Gives one of the page's translated texts, with its {names} filled in.
 * @param {string} name
 * @param {Record<string, string>} [values]
 */
export function text(name, values = {}) {
  return texts[name].replace(/\{(\w+)\}/g, (_, key) => values[key]);
}

/** @param {string | number} moment */
export function clock(moment) {
  return new Date(moment).toLocaleTimeString(locale(), { timeStyle: "short" });
}

/**
 * Puts the server's times into the browser's time zone.
 * @param {ParentNode} root
 */
export function localiseTimes(root) {
  for (const time of all(root, "time")) {
    const moment = new Date(time.getAttribute("datetime") ?? "");
    time.textContent = moment.toLocaleString(locale(), { dateStyle: "medium", timeStyle: "short" });
  }
}

/** The browser's own variety of the page's language, such as en-GB. */
function locale() {
  const language = document.documentElement.lang;
  return navigator.languages.find((tag) => /^\w+-[A-Z]{2}$/.test(tag) && tag.startsWith(language)) ?? language;
}
