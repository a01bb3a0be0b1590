import { me } from "./text.js";

/**
 * The twin of adjust.Changes: new values by selector and setting.
 * @typedef {Record<string, Record<string, string>>} Changes
 */

/** A manager's unsaved settings of one dictionary. They stay in the browser, and all its tabs share them. */
export class SettingsDraft {
  #name;
  /**
   * Stands in for a storage that has refused them.
   * @type {string | null}
   */
  #unstored = null;

  /** @param {string} dictionary */
  constructor(dictionary) {
    this.#name = `settings:${me}:${dictionary}`;
    addEventListener("beforeunload", (event) => this.#unstored !== null && !this.isEmpty && event.preventDefault());
  }

  /** @returns {Changes} */
  get changes() {
    try {
      return Object.assign(Object.create(null), JSON.parse(this.#unstored ?? localStorage.getItem(this.#name) ?? "{}"));
    } catch {
      return {};
    }
  }

  get isEmpty() {
    return Object.keys(this.changes).length === 0;
  }

  /** @param {Changes} more */
  add(more) {
    const changes = this.changes;
    for (const [part, fields] of Object.entries(more)) changes[part] = { ...changes[part], ...fields };
    this.#keep(changes);
  }

  /** @param {Changes} done what was saved or discarded; whatever was typed since stays */
  remove(done) {
    const changes = this.changes;
    for (const [part, fields] of Object.entries(done)) {
      const left = Object.entries(changes[part] ?? {}).filter(([name, value]) => fields[name] !== value);
      changes[part] = Object.fromEntries(left);
      if (left.length === 0) delete changes[part];
    }
    this.#keep(changes);
  }

  /** @param {Changes} changes */
  #keep(changes) {
    this.#unstored = JSON.stringify(changes);
    try {
      localStorage.setItem(this.#name, this.#unstored);
      this.#unstored = null;
    } catch {
      // They last as long as the page, which warns before it is left.
    }
  }
}
