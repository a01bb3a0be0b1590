import { all, need } from "./dom.js";
import { badge } from "./people.js";
import { Latest, request } from "./request.js";
import { text } from "./text.js";

/** A list that has been scrolled further than this is not read again on every change. */
const mostPagesRefreshed = 10;

/** The hits of a panel's query, which load as one scrolls. */
export class Hits {
  #panel;
  #url;
  #list;
  #latest = new Latest();
  #query;
  #next;
  /** The HTML of each page as it came, or "" for one that came with the page itself. */
  #pages = [""];
  #loading = false;
  #current = "";
  /** @type {import("./people.js").Activity["locks"]} */
  #locks = [];

  /**
   * @param {HTMLElement} panel
   * @param {string} url
   * @param {string} query
   */
  constructor(panel, url, query) {
    this.#panel = panel;
    this.#url = url;
    this.#query = query;
    this.#list = need(panel, ".hits");
    this.#next = this.#list.dataset.next ?? "";
    this.#list.addEventListener("scroll", () => this.#fill());
    this.#fill();
  }

  get query() {
    return this.#query;
  }

  get keys() {
    return this.#items().map((item) => item.dataset.key ?? "");
  }

  /**
   * @param {string} query
   * @returns {Promise<boolean>} whether these are now its hits
   */
  async search(query) {
    this.#query = query;
    this.#setLoading(true);
    const reply = await this.#latest.request(this.#pageURL(""));
    if (!reply) return false;
    this.#setLoading(false);
    this.#describe(reply);
    // While a query is half typed, the last good hits stay.
    if (reply.error || reply.column) return false;
    this.#show([reply.html ?? ""], reply.next);
    this.#list.scrollTop = 0;
    return true;
  }

  /** Reads the loaded pages again, without moving the view. */
  async refresh() {
    const [query, before] = [this.#query, this.#pages];
    if (before.length > mostPagesRefreshed) return;
    const pages = [];
    let reply;
    do {
      reply = await request(this.#pageURL(reply?.next ?? ""));
      if (reply.error || reply.column || query !== this.#query || before !== this.#pages) return;
      pages.push(reply.html ?? "");
    } while (reply.next && pages.length < before.length);
    this.#describe(reply);
    if (pages.join("") !== before.join("") || before[0] === "") this.#show(pages, reply.next);
  }

  /** @param {string} key */
  select(key) {
    this.#current = key;
    this.#mark();
  }

  /** @param {import("./people.js").Activity["locks"]} locks */
  showLocks(locks) {
    this.#locks = locks;
    this.#mark();
  }

  /** @param {string} key */
  focus(key) {
    const item = this.#items().find((item) => item.dataset.key === key);
    item?.querySelector("a")?.focus();
  }

  #items() {
    return all(this.#list, "li");
  }

  /** @param {string} cursor */
  #pageURL(cursor) {
    return `${this.#url}?${new URLSearchParams({ q: this.#query, cursor })}`;
  }

  /** @param {boolean} loading */
  #setLoading(loading) {
    this.#loading = loading;
    this.#list.ariaBusy = String(loading);
  }

  /** @param {import("./request.js").Reply} reply */
  #describe(reply) {
    const note = need(this.#panel, ".list .note");
    note.textContent = reply.error ?? reply.note ?? "";
    note.hidden = !note.textContent;
    need(this.#panel, ".count").textContent = reply.text ?? "";
    need(this.#panel, "[name=q]").ariaInvalid = String(Boolean(reply.column));
  }

  /**
   * @param {string[]} pages
   * @param {string | undefined} next
   */
  #show(pages, next) {
    const focused = this.#items().find((item) => item.contains(document.activeElement));
    this.#pages = pages;
    this.#next = next ?? "";
    this.#list.innerHTML = pages.join("");
    this.#mark();
    if (focused) {
      this.focus(focused.dataset.key ?? "");
      if (!this.#list.contains(document.activeElement)) need(this.#panel, ".pane").focus();
    }
  }

  async #fill() {
    const list = this.#list;
    if (this.#loading || !this.#next || list.scrollHeight - list.scrollTop > 2.5 * list.clientHeight) return;
    this.#setLoading(true);
    const reply = await this.#latest.request(this.#pageURL(this.#next));
    if (!reply) return;
    this.#setLoading(false);
    if (reply.error) return;
    this.#pages = [...this.#pages, reply.html ?? ""];
    this.#next = reply.next ?? "";
    list.insertAdjacentHTML("beforeend", reply.html ?? "");
    this.#mark();
    this.#fill();
  }

  /** Marks the open entry and the locked ones. The Tab key stops at one hit only. */
  #mark() {
    const items = this.#items();
    const stop = items.find((item) => item.dataset.key === this.#current) ?? items[0];
    for (const item of items) {
      const link = need(item, "a");
      link.ariaCurrent = item.dataset.key === this.#current ? "true" : null;
      link.tabIndex = item === stop ? 0 : -1;
      link.querySelector(".person")?.remove();
      const lock = this.#locks.find((lock) => lock.key === item.dataset.key);
      if (lock) link.append(badge(lock.user, text("isEditing", { user: lock.user })));
    }
  }
}
