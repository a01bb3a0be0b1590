import { me } from "./text.js";

/**
 * @typedef {object} Draft
 * @property {string} fields an editor's form as it would be sent
 * @property {number} at when it last changed
 * @property {string} page the one that kept it
 * @property {string} tab the browser's tab that the page was in
 * @property {boolean} open whether that page still shows it, or did when the browser crashed
 */

const page = crypto.getRandomValues(new Uint32Array(2)).join("");
const tab = tabOfPage();

function tabOfPage() {
  try {
    return (sessionStorage.tab ??= page);
  } catch {
    return page;
  }
}

/**
 * Names the draft of an entry. Each copy of another dictionary's entry has its own, whose name no key can have.
 * @param {string | null | undefined} key
 * @param {string | null | undefined} like
 */
export function draftName(key, like) {
  return key || (like ? `\n${like}` : "");
}

/** @param {string} name of a draft */
export function addressOfDraft(name) {
  return name.startsWith("\n") ? { entry: "", like: name.slice(1) } : { entry: name, like: "" };
}

/**
 * The user's unsaved edits in one dictionary. They stay in the browser, so they need no server and no login.
 * Each page keeps its own, so that two tabs on one entry cannot overwrite each other's.
 */
export class Drafts {
  #dictionary;
  /**
   * Those that the browser's storage refused.
   * @type {Map<string, Draft>}
   */
  #unstored = new Map();

  /**
   * @param {string} dictionary
   * @param {() => void} onTaken called when another page has taken over a draft of this one
   */
  constructor(dictionary, onTaken) {
    this.#dictionary = dictionary;
    addEventListener("beforeunload", (event) => this.#unstored.size > 0 && event.preventDefault());
    addEventListener("storage", (event) => event.key?.startsWith(`draft:${page}:`) && onTaken());
  }

  /**
   * Gives this page's draft, or else one from before a reload, or else the newest that another tab has left.
   * @param {string} key "" for a new entry
   * @returns {Draft | null}
   */
  read(key) {
    const drafts = this.#all(key);
    return drafts.find((draft) => draft.page === page) ?? drafts.find((draft) => draft.tab === tab) ?? drafts.find((draft) => !draft.open) ?? null;
  }

  /**
   * Gives a draft that another tab is working on.
   * @param {string} key
   */
  openElsewhere(key) {
    return this.#all(key).find((draft) => draft.open && draft.tab !== tab);
  }

  /**
   * Keeps this page's draft.
   * @param {string} key
   * @param {string | null} fields null removes it
   * @returns {boolean} whether it will outlast the page
   */
  keep(key, fields, open = false) {
    this.#unstored.delete(key);
    this.#forget(key, page);
    if (fields === null) return true;
    const draft = { fields, at: Date.now(), page, tab, open };
    try {
      localStorage.setItem(this.#name(key, page), JSON.stringify(draft));
    } catch {
      this.#unstored.set(key, draft);
    }
    return !this.#unstored.has(key);
  }

  /**
   * Makes a draft this page's own. If the page that had it is still open, that one keeps it anew.
   * @param {string} key
   * @param {Draft} draft
   */
  takeOver(key, draft) {
    if (draft.page !== page && this.keep(key, draft.fields)) this.#forget(key, draft.page);
  }

  /**
   * @param {string} key
   * @returns {Draft[]} the newest first
   */
  #all(key) {
    const unstored = this.#unstored.get(key);
    if (unstored) return [unstored];
    try {
      const names = Object.keys(localStorage).filter((name) => name === this.#name(key, name.split(":")[1]));
      return names.map((name) => JSON.parse(localStorage[name])).sort((a, b) => b.at - a.at);
    } catch {
      return [];
    }
  }

  /**
   * @param {string} key
   * @param {string} owner
   */
  #forget(key, owner) {
    try {
      localStorage.removeItem(this.#name(key, owner));
    } catch {
      // A storage that is shut holds nothing.
    }
  }

  /**
   * @param {string} key
   * @param {string} owner
   */
  #name(key, owner) {
    return `draft:${owner}:${me}:${this.#dictionary}:${key}`;
  }
}
