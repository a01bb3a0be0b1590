import { all, need, within } from "./dom.js";
import { notify } from "./notices.js";
import { Latest } from "./request.js";

/** How many rows beyond those in sight should be at hand, and how many are read before them. */
const [slack, lead] = [10, 40];

/**
 * A list of any length, of which the page holds a window. Its rows are equally
 * high, so the scroll bar stands for all of them. The keyboard has one of them.
 */
export class Scroller {
  element;
  /** The index of the row that has the keyboard. */
  at = 0;
  #latest = new Latest();
  #scrolled = 0;
  #loading = false;
  #newest = Promise.resolve();
  /** Keys wait for the rows that the last one asked for. */
  #keys = Promise.resolve();

  /** @param {HTMLElement} element */
  constructor(element) {
    this.element = element;
    this.at = Math.max(0, this.#fact("found"));
    this.#arrange();
    this.#scrollTo(this.at * this.#rowHeight);
    element.addEventListener("scroll", () => {
      this.#scrolled = element.scrollTop;
      if (!this.#loading) this.#fill();
    });
    element.addEventListener("focusin", (event) => {
      const index = this.indexOf(event);
      if (index >= 0) this.#select(index);
    });
    element.addEventListener("keydown", (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey || !Object.hasOwn(this.commands(), event.key)) return;
      if (event.key === "Enter" && within(event, "a, button")) return;
      event.preventDefault();
      this.#keys = this.#keys.then(async () => void (await this.commands()[event.key]())).catch(reportError);
    });
  }

  /** @returns {HTMLElement | undefined} the row that has the keyboard, unless it is outside the window */
  get row() {
    return this.#rows[this.at - this.#fact("from")];
  }

  /** @returns {Record<string, () => unknown>} by their keys */
  commands() {
    const page = Math.max(1, this.#inSight - 1);
    return {
      ArrowDown: () => this.go(this.at + 1),
      ArrowUp: () => this.go(this.at - 1),
      PageDown: () => this.go(this.at + page),
      PageUp: () => this.go(this.at - page),
      Home: () => this.go(0),
      End: () => this.go(Infinity),
      Enter: () => this.row?.querySelector("a")?.click(),
    };
  }

  /** @returns {Record<string, string>} what the server needs to know, besides the source, to give the rows */
  state() {
    return {};
  }

  /** @param {Event} event */
  indexOf(event) {
    const i = this.#rows.findIndex((row) => event.target instanceof Node && row.contains(event.target));
    return i < 0 ? -1 : i + this.#fact("from");
  }

  /** @param {number} index of the row to give the keyboard to */
  async go(index) {
    this.at = Math.max(0, Math.min(index, this.#fact("count") - 1));
    if (!this.row) {
      this.#scrollTo(this.at * this.#rowHeight);
      await this.load();
    }
    this.row?.focus({ preventScroll: true });
    this.row?.scrollIntoView({ block: "nearest" });
    this.#scrolled = this.element.scrollTop;
  }

  /**
   * Takes the place of a fresh copy of the list, and stays as it was.
   * @param {HTMLElement} copy
   */
  replace(copy) {
    copy.replaceWith(this.element);
    this.#scrollTo(this.#scrolled);
    return this.load();
  }

  /** Reads the rows in sight. It ends when the newest of such requests does. */
  load() {
    return (this.#newest = this.#read());
  }

  /** @returns {Promise<void>} */
  async #read() {
    const at = this.at;
    const body = new URLSearchParams({ ...this.state(), from: String(Math.max(0, this.#firstInSight - lead)), at: this.row?.dataset.place ?? "" });
    this.#loading = true;
    const reply = await this.#latest.request(this.element.dataset.source ?? "", { method: "POST", body });
    if (!reply) return this.#newest;
    this.#loading = false;
    const pane = this.element.closest(".pane");
    if (!(pane instanceof HTMLElement)) return;
    notify(pane, "rows", reply.error ? { message: reply.error, tone: "bad" } : null);
    if (reply.error) return;
    const hadFocus = this.element.contains(document.activeElement);
    this.element.innerHTML = reply.html ?? "";
    if (at === this.at && this.#fact("found") >= 0) this.at = this.#fact("found");
    this.at = Math.min(this.at, this.#fact("count") - 1);
    this.#arrange();
    this.#scrollTo(this.#scrolled);
    if (hadFocus) (this.row ?? this.element).focus({ preventScroll: true });
    // The reader may have scrolled on meanwhile.
    requestAnimationFrame(() => this.#loading || this.#fill());
  }

  /** @param {"from" | "count" | "found"} name */
  #fact(name) {
    return Number(need(this.element, "[data-count]").dataset[name]);
  }

  get #rows() {
    return all(this.element, "[data-count] > *");
  }

  get #rowHeight() {
    return parseFloat(getComputedStyle(this.element).getPropertyValue("--row"));
  }

  get #firstInSight() {
    return Math.floor(this.#scrolled / this.#rowHeight);
  }

  get #inSight() {
    return Math.min(Math.floor(this.element.clientHeight / this.#rowHeight), 2 * lead);
  }

  /** @param {number} top is kept, since an element forgets it while it is out of the page */
  #scrollTo(top) {
    this.element.scrollTop = top;
    this.#scrolled = this.element.scrollTop;
  }

  #fill() {
    if (!this.element.isConnected) return;
    const [first, from] = [this.#firstInSight, this.#fact("from")];
    const last = Math.min(first + this.#inSight + slack, this.#fact("count"));
    if (Math.max(0, first - slack) < from || last > from + this.#rows.length) this.load();
  }

  #arrange() {
    const { style } = need(this.element, "[data-count]");
    style.height = `${this.#fact("count") * this.#rowHeight}px`;
    style.paddingTop = `${Math.min(this.#fact("from"), this.#fact("count")) * this.#rowHeight}px`;
    this.#select(this.at);
  }

  /**
   * The Tab key stops at one row only, and at the controls after its words.
   * @param {number} index
   */
  #select(index) {
    this.at = index;
    const chosen = this.row;
    this.element.tabIndex = chosen ? -1 : 0;
    for (const row of this.#rows) {
      for (const stop of [row, ...all(row, ":scope > div :is(a, button)")]) stop.tabIndex = row === chosen ? 0 : -1;
      if (row.role === "treeitem") row.ariaSelected = String(row === chosen);
    }
  }
}
