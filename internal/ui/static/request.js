import { make, need } from "./dom.js";
import { text } from "./text.js";

/**
 * The twin of ui.Reply, with the status added. Status 0 means no answer.
 * @typedef {object} Reply
 * @property {number} status
 * @property {string} [html]
 * @property {string} [title]
 * @property {string} [location]
 * @property {string} [text]
 * @property {string} [note]
 * @property {string} [next]
 * @property {import("./live.js").LiveEvent} [meanwhile]
 * @property {string} [error]
 * @property {number} [line]
 * @property {number} [column]
 * @property {string} [field]
 * @property {number} [index]
 */

/**
 * Asks the server, and never throws: a failure is a reply with an error.
 * @param {string} url
 * @param {RequestInit} [init]
 * @returns {Promise<Reply>}
 */
export async function request(url, init = {}) {
  const headers = { Accept: "application/json", "X-CSRF-Token": document.body.dataset.csrf ?? "" };
  try {
    const response = await fetch(url, { ...init, headers });
    const body = response.status === 204 ? {} : await response.json();
    if (response.status === 401) return { status: 401, error: showTrouble("loggedOut") };
    showTrouble(null);
    return { error: body.detail, ...body, status: response.status };
  } catch {
    return { status: 0, error: init.signal?.aborted ? "" : showTrouble("offline") };
  }
}

/**
 * @param {string} url
 * @param {URLSearchParams} body
 */
export function post(url, body) {
  return request(url, { method: "POST", body });
}

/**
 * @param {HTMLFormElement} form
 * @param {HTMLElement | null} [button] the one that was pressed
 */
export function fieldsOf(form, button) {
  return new URLSearchParams([...new FormData(form, button)].map(([name, value]) => [name, String(value)]));
}

/**
 * Says in the top bar why nothing can be saved just now, or with null that all is well.
 * The end of a trouble is announced by a "recovered" event on the document.
 * @param {"offline" | "loggedOut" | null} trouble
 */
export function showTrouble(trouble) {
  const status = need(document, "#site-status");
  if ((status.dataset.trouble ?? "") !== (trouble ?? "")) {
    status.dataset.trouble = trouble ?? "";
    status.replaceChildren(...(trouble ? [troubleNote(trouble)] : []));
    if (!trouble) document.dispatchEvent(new Event("recovered"));
  }
  return trouble ? text(trouble) : "";
}

/** @param {string} trouble */
function troubleNote(trouble) {
  const note = make("span", { className: "note" }, text(trouble));
  if (trouble === "loggedOut") {
    const next = new URLSearchParams({ next: location.pathname + location.search });
    note.append(" ", make("a", { href: `/login?${next}` }, text("logIn")));
  }
  return note;
}

/** Lets only the newest of several requests for one thing answer. */
export class Latest {
  #controller = new AbortController();

  /**
   * @param {string} url
   * @param {RequestInit} [init]
   * @returns {Promise<Reply | null>} null if a later request has taken over
   */
  async request(url, init) {
    this.cancel();
    const { signal } = this.#controller;
    const reply = await request(url, { ...init, signal });
    return signal.aborted ? null : reply;
  }

  cancel() {
    this.#controller.abort();
    this.#controller = new AbortController();
  }
}
