import { all, need, throttled, within } from "./dom.js";
import { addressOfDraft, draftName } from "./drafts.js";
import { Hits } from "./hits.js";
import { readChosenFile, remember } from "./lists.js";
import { Live } from "./live.js";
import { Pane } from "./pane.js";
import { request } from "./request.js";

const typingPause = 80;

/** A dictionary on the page: its search, its hits and one entry, all of which the URL names. */
export class Panel {
  element;
  bench;
  dictionary;
  url;
  api;
  /** @type {HTMLInputElement} */
  searchBox;
  pane;
  #hits;
  #live;
  #typingTimer = 0;
  #address;
  /** @type {string[][]} */
  #kept = [];

  refreshActivity = throttled(() => this.#loadActivity(), 100);
  #refreshContent = throttled(() => Promise.all([this.#hits.refresh(), this.pane.refresh()]), 400);

  /**
   * @param {HTMLElement} element
   * @param {import("./bench.js").Bench} bench
   */
  constructor(element, bench) {
    this.element = element;
    this.bench = bench;
    this.dictionary = element.dataset.dictionary ?? "";
    this.url = `/d/${encodeURIComponent(this.dictionary)}`;
    this.api = `/api/v1/dicts/${encodeURIComponent(this.dictionary)}`;
    this.searchBox = need(element, "[name=q]");
    this.#address = new URLSearchParams(element.dataset.address);
    this.#hits = new Hits(element, `${this.url}/hits`, this.address.get("q") ?? "");
    this.#live = new Live((event) => this.#hear(event));
    this.pane = new Pane(this);

    element.addEventListener("click", (event) => this.#click(event));
    element.addEventListener("change", (event) => readChosenFile(within(event, "[data-read-into]")));
    this.searchBox.addEventListener("input", () => {
      clearTimeout(this.#typingTimer);
      this.#typingTimer = setTimeout(() => this.#search(), typingPause);
    });
    need(element, "[role=search]").addEventListener("submit", async (event) => {
      event.preventDefault();
      if (!(await this.#search())) return;
      this.step(0);
      remember(this, this.#hits.query);
    });
  }

  /** Takes over what came with the page, once all the panels are there. */
  start() {
    this.pane.start();
    this.settle();
    if (this.searchBox.value !== this.#hits.query) this.#search();
    else if (this.#hits.query && this.isIdle) this.#openFirst();
  }

  get address() {
    return new URLSearchParams(this.#address);
  }

  /** Whether its address names nothing for the pane to show. */
  get isIdle() {
    return !["entry", "tab", "like"].some((name) => this.#address.has(name));
  }

  get canEdit() {
    return this.element.dataset.canEdit === "true";
  }

  get editTab() {
    return this.element.dataset.editTab ?? "xml";
  }

  get #lasting() {
    return this.element.dataset.lasting?.split(" ") ?? [];
  }

  /**
   * Shows an entry or a tab, and keeps the query.
   * @param {URLSearchParams | Record<string, string>} where
   * @param {{ focus?: boolean, replace?: boolean, passing?: boolean }} [options]
   */
  open(where, { focus = false, replace = false, passing = false } = {}) {
    this.#setAddress(new URLSearchParams(where), replace, passing);
    this.#hits.select(this.address.get("entry") ?? "");
    if (["edit", "xml"].includes(this.address.get("tab") ?? "")) this.bench.yieldTo(this, this.address.get("entry") ?? "");
    return this.pane.load({ focus });
  }

  /**
   * Goes where a change that was made leads. That may be to other hits.
   * @param {string} location
   */
  async land(location) {
    const where = new URL(location, document.baseURI).searchParams;
    if (!this.address.has("entry")) {
      this.#showHits(where.get("q") ?? this.#hits.query);
      remember(this, "");
    }
    await this.open(where, { focus: true, replace: true });
  }

  /**
   * Sets a part of the address that is about the panel itself.
   * @param {"follow" | "width"} name
   * @param {string} value
   */
  arrange(name, value) {
    if (value) this.#address.set(name, value);
    else this.#address.delete(name);
    this.bench.record({ replace: true });
  }

  /**
   * Moves through the hits. From outside the list, it goes to the open one first.
   * @param {number} by
   */
  step(by) {
    const keys = this.#hits.keys;
    const at = keys.indexOf(this.address.get("entry") ?? "");
    const to = at < 0 ? 0 : at + (document.activeElement === this.searchBox ? 0 : by);
    if (to < 0) this.searchBox.focus();
    if (keys[to] === undefined) return;
    this.#hits.focus(keys[to]);
    if (to !== at) this.browseTo({ entry: keys[to] }, { passing: true });
    if (by > 0 && to === 0) remember(this, this.#hits.query);
  }

  /** Makes the URL and the others' pages agree with what the pane shows. */
  settle() {
    const address = this.address;
    if (this.pane.editor && (address.get("tab") !== this.pane.tab || draftName(address.get("entry"), address.get("like")) !== this.pane.draftName)) {
      this.#setAddress(new URLSearchParams({ ...addressOfDraft(this.pane.draftName), tab: this.pane.tab }), true, false);
    } else if (this.pane.key && address.has("like")) {
      // The server has found the counterpart.
      address.delete("like");
      address.set("entry", this.pane.key);
      this.#setAddress(address, true, this.bench.passing);
    }
    this.#hits.select(this.pane.key);
    this.#live.showAt(this.dictionary, this.pane.key);
  }

  /**
   * @param {URLSearchParams} where
   * @param {boolean} replace
   * @param {boolean} passing
   */
  #setAddress(where, replace, passing) {
    where.delete("q");
    for (const name of [...this.#lasting, "follow", "width"]) {
      if (!where.has(name)) where.set(name, this.address.get(name) ?? "");
    }
    this.#address = new URLSearchParams([["q", this.#hits.query], ...where].filter(([name, value]) => value && `${name}=${value}` !== "tab=entry"));
    this.bench.record({ replace, passing });
  }

  /** @param {string} query */
  #showHits(query) {
    this.searchBox.value = query;
    return this.#hits.search(query);
  }

  async #search() {
    clearTimeout(this.#typingTimer);
    const searching = this.#hits.search(this.searchBox.value);
    this.#setAddress(this.address, false, true);
    const found = await searching;
    if (found && this.#hits.query && this.pane.tab !== "edit" && !this.pane.editor?.dirty) this.#openFirst();
    return found;
  }

  #openFirst() {
    const [first] = this.#hits.keys;
    if (first === undefined || first === this.address.get("entry")) return;
    this.browseTo({ entry: first }, { replace: true, passing: true });
  }

  /**
   * Keeps the tab, unless that would lock every entry on the way.
   * @param {Record<string, string>} what an entry, or one that it is like
   * @param {{ replace?: boolean, passing?: boolean }} how
   */
  browseTo(what, how) {
    // A missing counterpart has no tabs, so the last entry's choice holds.
    if (this.pane.key || !this.#address.has("like")) this.#kept = [...this.address].filter(([name]) => this.pane.kept.includes(name));
    return this.open(new URLSearchParams([...Object.entries(what), ...this.#kept]), how);
  }

  /** @param {URLSearchParams} address one from the browser's history */
  returnTo(address) {
    const [query, isSame] = [address.get("q") ?? "", String(address) === String(this.#address)];
    this.#address = address;
    if (query !== this.#hits.query) this.#showHits(query);
    for (const select of all(this.element, "[data-follow]")) /** @type {HTMLSelectElement} */ (select).value = address.get("follow") ?? "";
    if (!isSame) this.pane.load();
  }

  /** @param {MouseEvent} event */
  #click(event) {
    const link = within(event, "a");
    // A link in SVG has no parts of its address.
    const url = new URL(link?.getAttribute("href") ?? "", location.href);
    if (!link || url.origin !== location.origin || "leave" in link.dataset) return;
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    const [where, code] = [url.searchParams, /^\/d\/([^/]+)$/.exec(url.pathname)?.[1]];
    if (url.pathname === this.url) this.#follow(link, where);
    else if (!code || !this.bench.show(decodeURIComponent(code), where, where.has("like"))) return;
    event.preventDefault();
    for (const menu of all(this.element, ".menu")) menu.removeAttribute("open");
  }

  /**
   * @param {HTMLElement} link
   * @param {URLSearchParams} where
   */
  #follow(link, where) {
    if (link.closest(".hits")) {
      this.browseTo({ entry: where.get("entry") ?? "" }, {});
      if (this.#hits.query) remember(this, this.#hits.query);
    } else if (where.has("q") && where.size === 1) {
      this.searchBox.value = where.get("q") ?? "";
      this.searchBox.focus();
      this.#search();
    } else {
      if (where.has("q")) this.#showHits(where.get("q") ?? "");
      this.open(where, { focus: !link.closest(".tabs") || where.get("tab") === "edit" });
    }
  }

  /** @param {import("./live.js").LiveEvent} event */
  #hear(event) {
    const changes = ["saved", "deleted", "reload"].includes(event.type);
    if (event.dict && event.dict !== this.dictionary) {
      // A lasting parameter may name another dictionary that the pane shows something of.
      if (changes && this.#lasting.some((name) => this.address.get(name) === event.dict)) this.#refreshContent();
      return;
    }
    if (event.type === "saved" || event.type === "deleted") this.pane.warnOf(event);
    else this.refreshActivity();
    if (changes) this.#refreshContent();
  }

  async #loadActivity() {
    const reply = await request(`${this.api}/activity`);
    if (reply.status !== 200) return;
    const { locks, present } = /** @type {import("./people.js").Activity} */ (/** @type {unknown} */ (reply));
    this.bench.showPresent(this, present.map(({ user }) => user));
    this.#hits.showLocks(locks);
    this.pane.turn.showLocks(locks);
  }
}
