import { me } from "./text.js";

/**
 * An editor's form as it would be sent, and when it last changed.
 * @typedef {{ fields: string, at: number }} Draft
 */

/** The user's unsaved edits in one dictionary. They stay in the browser, so they need no server and no login. */
export class Drafts {
  #dictionary;
  /**
   * Those that the browser's storage refused.
   * @type {Map<string, Draft>}
   */
  #unstored = new Map();

  /** @param {string} dictionary */
  constructor(dictionary) {
    this.#dictionary = dictionary;
    addEventListener("beforeunload", (event) => this.#unstored.size > 0 && event.preventDefault());
  }

  /**
   * @param {string} key "" for a new entry
   * @returns {Draft | null}
   */
  read(key) {
    try {
      return this.#unstored.get(key) ?? JSON.parse(localStorage.getItem(this.#name(key)) ?? "null");
    } catch {
      return null;
    }
  }

  /**
   * @param {string} key
   * @param {Draft | null} draft null removes it
   */
  write(key, draft) {
    this.#unstored.delete(key);
    try {
      localStorage.removeItem(this.#name(key));
      if (draft) localStorage.setItem(this.#name(key), JSON.stringify(draft));
    } catch {
      if (draft) this.#unstored.set(key, draft);
    }
  }

  /** @param {string} key */
  isSafe(key) {
    return !this.#unstored.has(key);
  }

  /** @param {string} key */
  #name(key) {
    return `draft:${me}:${this.#dictionary}:${key}`;
  }
}
