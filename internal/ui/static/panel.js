import { all, need, throttled, within } from "./dom.js";
import { addressOfDraft, draftName } from "./drafts.js";
import { Hits } from "./hits.js";
import { Live } from "./live.js";
import { Pane } from "./pane.js";
import { badge } from "./people.js";
import { request } from "./request.js";
import { me, text } from "./text.js";

const typingPause = 80;

/** A dictionary on the page: its search, its hits and one entry, all of which the URL names. */
export class Panel {
  element;
  dictionary;
  url;
  api;
  /** @type {HTMLInputElement} */
  searchBox;
  pane;
  #hits;
  #live;
  #typingTimer = 0;
  /** Whether the newest step of the browser's history is one that the next keystroke replaces. */
  #passing = false;

  refreshActivity = throttled(() => this.#loadActivity(), 100);
  #refreshContent = throttled(() => Promise.all([this.#hits.refresh(), this.pane.refresh()]), 400);

  /** @param {HTMLElement} element */
  constructor(element) {
    this.element = element;
    this.dictionary = element.dataset.dictionary ?? "";
    this.url = `/d/${encodeURIComponent(this.dictionary)}`;
    this.api = `/api/v1/dicts/${encodeURIComponent(this.dictionary)}`;
    this.searchBox = need(element, "[name=q]");
    this.#hits = new Hits(element, `${this.url}/hits`, this.address.get("q") ?? "");
    this.#live = new Live((event) => this.#hear(event));
    this.pane = new Pane(this);
    this.pane.start();
    this.settle();
    if (this.searchBox.value !== this.#hits.query) this.#search();
    else if (this.#hits.query && !["entry", "tab", "like"].some((name) => this.address.has(name))) this.#openFirst();

    element.addEventListener("click", (event) => this.#click(event));
    this.searchBox.addEventListener("input", () => {
      clearTimeout(this.#typingTimer);
      this.#typingTimer = setTimeout(() => this.#search(), typingPause);
    });
    need(element, "[role=search]").addEventListener("submit", async (event) => {
      event.preventDefault();
      if (await this.#search()) this.step(0);
    });
    addEventListener("popstate", () => this.#goBack());
  }

  get address() {
    return new URLSearchParams(location.search);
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
    return this.pane.load({ focus });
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
    if (to !== at) this.#browseTo(keys[to], true);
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
      this.#setAddress(address, true, this.#passing);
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
    for (const name of this.#lasting) {
      if (!where.has(name)) where.set(name, this.address.get(name) ?? "");
    }
    const parts = [["q", this.#hits.query], ...where].filter(([name, value]) => value && `${name}=${value}` !== "tab=entry");
    const url = this.url + (parts.length > 0 ? `?${new URLSearchParams(parts)}` : "");
    if (replace || (passing && this.#passing) || url === location.pathname + location.search) history.replaceState(null, "", url);
    else history.pushState(null, "", url);
    this.#passing = passing;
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
    this.#passing = true;
    this.#browseTo(first, true);
  }

  /**
   * Keeps the tab, unless that would lock every entry on the way.
   * @param {string} entry
   * @param {boolean} passing
   */
  #browseTo(entry, passing) {
    const kept = [...this.address].filter(([name]) => this.pane.kept.includes(name));
    return this.open(new URLSearchParams([["entry", entry], ...kept]), { passing });
  }

  #goBack() {
    this.#passing = false;
    this.searchBox.value = this.address.get("q") ?? "";
    if (this.searchBox.value !== this.#hits.query) this.#hits.search(this.searchBox.value);
    this.pane.load();
  }

  /** @param {MouseEvent} event */
  #click(event) {
    const link = within(event, "a");
    // A link in SVG has no parts of its address.
    const url = new URL(link?.getAttribute("href") ?? "", location.href);
    if (!link || url.pathname !== location.pathname || "leave" in link.dataset) return;
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    const where = url.searchParams;
    if (where.has("q")) this.#hits.search((this.searchBox.value = where.get("q") ?? ""));
    if (link.closest(".hits")) this.#browseTo(where.get("entry") ?? "", false);
    else this.open(where, { focus: !link.closest(".tabs") || where.get("tab") === "edit" });
    for (const menu of all(this.element, ".menu")) menu.removeAttribute("open");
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
    const others = new Set(present.map(({ user }) => user).filter((user) => user !== me));
    need(document, "#people").replaceChildren(...[...others].map((user) => badge(user, text("isHere", { user }))));
    this.#hits.showLocks(locks);
    this.pane.turn.showLocks(locks);
  }
}
