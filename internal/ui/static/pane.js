import { all, need, within } from "./dom.js";
import { Drafts } from "./drafts.js";
import { Editor } from "./editor.js";
import { Lock } from "./lock.js";
import { notify } from "./notices.js";
import { Latest, fieldsOf, post } from "./request.js";
import { clock, localiseTimes, me, text } from "./text.js";

/** @typedef {import("./request.js").Reply} Reply */

/** The part of a panel that shows one entry, with its lock, its draft and its editor. */
export class Pane {
  element;
  /** @type {Editor | null} */
  editor = null;
  #panel;
  #drafts;
  #lock;
  #latest = new Latest();
  #loading = false;
  #html = "";
  /** @type {import("./people.js").Activity["locks"]} */
  #locks = [];
  /** Whether someone else has held the lock since the entry was opened. */
  #barred = false;

  /** @param {import("./panel.js").Panel} panel */
  constructor(panel) {
    this.#panel = panel;
    this.element = need(panel.element, ".pane");
    this.#drafts = new Drafts(panel.dictionary);
    this.#lock = new Lock(`${panel.api}/entries`, () => {
      if (this.#lock.held) this.#barred = false;
      else panel.refreshActivity();
      this.#showLock();
    });
    this.element.addEventListener("submit", (event) => this.#submit(event));
    this.element.addEventListener("click", (event) => {
      if (within(event, "[data-discard]")) this.#discard();
      if (within(event, "[data-continue]")) this.load({ focus: true, extra: "&continue" });
    });
    // A choice between two versions changes the merged one.
    this.element.addEventListener("change", (event) => within(event, ".clash") && this.load());
    // Looking at the XML takes no lock; putting the cursor into it does.
    this.element.addEventListener("focusin", (event) => within(event, "textarea[name=xml]") && !this.#barred && this.#lock.take(this.key));
  }

  /** Takes over the pane that came with the page. */
  start() {
    if (this.#draftToResume()) this.load({ focus: true });
    else this.#adopt(false, this.tab === "edit");
  }

  get key() {
    return this.#facts.key ?? "";
  }

  get tab() {
    return this.#facts.tab ?? "entry";
  }

  get #facts() {
    return need(this.element, "article").dataset;
  }

  /**
   * Shows what the panel's address names.
   * @param {{ focus?: boolean, extra?: string }} [options]
   */
  async load({ focus = false, extra = "" } = {}) {
    const draft = this.#draftToResume();
    const address = this.#panel.address;
    this.#setLoading(true);
    const reply = await (draft
      ? this.#latest.request(`${this.#panel.url}/resume?${address}${extra}`, { method: "POST", body: new URLSearchParams(draft.fields) })
      : this.#latest.request(`${this.#panel.url}/pane?${address}`));
    if (!reply) return;
    this.#setLoading(false);
    if (reply.error) {
      const actions = draft && reply.status !== 0 && reply.status !== 401 ? { [text("discard")]: () => this.#discard(address.get("entry") ?? "") } : {};
      notify(this.element, "outcome", { message: reply.error, tone: "bad", actions });
      return;
    }
    this.#show(reply, Boolean(draft), focus);
    if (reply.note) this.editor?.showFault({ error: reply.note });
  }

  /** Reads the entry again, unless that would disturb the user. */
  async refresh() {
    const isBusy = () => this.#loading || this.editor?.dirty || this.editor?.saving || this.element.querySelector("[data-question]");
    if (isBusy() || !this.key && this.tab !== "deleted") return;
    const reply = await this.#latest.request(`${this.#panel.url}/pane?${this.#panel.address}`);
    if (!reply?.html || reply.html === this.#html || isBusy()) return;
    if (this.editor && reply.html.includes(`data-version="${this.#facts.version}"`)) return;
    const scrolled = need(this.element, ".body").scrollTop;
    const open = all(this.element, "details").map((details) => details.hasAttribute("open"));
    const notices = [...need(this.element, ".notices").children];
    this.#show(reply, false, false, notices);
    all(this.element, "details").forEach((details, i) => this.tab === "entry" && details.toggleAttribute("open", Boolean(open[i])));
    need(this.element, ".body").scrollTop = scrolled;
  }

  /** @param {import("./live.js").LiveEvent} event a save or a deletion */
  warnOf({ type, key, user, version }) {
    if (key !== this.key || !this.editor?.dirty || this.editor.saving || (version ?? 0) <= Number(this.#facts.version)) return;
    notify(this.element, "changed", { message: text(type === "deleted" ? "deletedBy" : "changedBy", { user }) });
  }

  /** @param {import("./people.js").Activity["locks"]} locks */
  showLocks(locks) {
    this.#locks = locks;
    // Another page of this user's, or this one before a reload, may have released it.
    if (this.#lock.key && !locks.some((lock) => lock.key === this.key && lock.user === me)) this.#lock.renew();
    this.#showLock();
  }

  /** Begins to edit, or goes on with it. */
  edit() {
    const entry = this.#panel.address.get("entry") ?? "";
    if (!this.editor || entry !== this.key) return this.#panel.open({ entry, tab: this.#panel.editTab }, { focus: true });
    this.#barred = false;
    this.#lock.take(this.key);
    this.#showLock();
    return this.editor.focus();
  }

  async save() {
    const editor = this.editor;
    const reply = await editor?.save();
    if (reply && editor === this.editor) await this.#follow(reply, true);
  }

  #draftToResume() {
    const address = this.#panel.address;
    return ["edit", "xml"].includes(address.get("tab") ?? "") && this.#panel.canEdit ? this.#drafts.read(address.get("entry") ?? "") : null;
  }

  /** @param {boolean} loading */
  #setLoading(loading) {
    this.#loading = loading;
    this.element.ariaBusy = String(loading);
  }

  /**
   * @param {Reply} reply
   * @param {boolean} isDraft
   * @param {boolean} focus
   * @param {Element[]} [notices] those that stay
   */
  #show(reply, isDraft, focus, notices = []) {
    const focused = this.element.contains(document.activeElement) ? document.activeElement : null;
    const key = this.key;
    this.#html = reply.html ?? "";
    this.element.innerHTML = this.#html;
    need(this.element, ".notices").append(...notices);
    document.title = reply.title ?? document.title;
    if (key !== this.key || notices.length === 0) this.#barred = false;
    if (focused || focus) this.#twinOf(focused).focus();
    this.#adopt(isDraft, focus);
    this.#panel.settle();
  }

  /**
   * @param {Element | null} old an element of the content that was replaced
   * @returns {HTMLElement}
   */
  #twinOf(old) {
    const same = (/** @type {Element} */ element) =>
      old?.id ? element.id === old.id : ["name", "href"].some((a) => old?.hasAttribute(a) && element.getAttribute(a) === old.getAttribute(a));
    return all(this.element, "a, input:not([type=hidden]), textarea, select").find(same) ?? this.element;
  }

  /**
   * @param {boolean} isDraft
   * @param {boolean} focus
   */
  #adopt(isDraft, focus) {
    localiseTimes(this.element);
    const form = this.element.querySelector("form.editor");
    this.editor = form instanceof HTMLFormElement ? new Editor(form, this.key, this.#drafts, isDraft) : null;
    if (!this.editor || this.#lock.key !== this.key) this.#lock.release();
    if (this.editor && !this.#barred && (isDraft || this.editor.mode !== "xml")) this.#lock.take(this.key);
    if (focus) this.editor?.focus();
    const kept = !this.editor && this.#facts.version !== "0" && this.#drafts.read(this.key);
    const actions = { [text("continue")]: () => this.edit(), [text("discard")]: () => this.#discard() };
    notify(this.element, "draft", kept ? { message: text("hasDraft"), actions } : null);
    this.#showLock();
  }

  #showLock() {
    const foreign = this.#lock.held ? null : this.#locks.find((lock) => lock.key === this.key && lock.user !== me);
    if (foreign) this.#barred = true;
    this.editor?.showLock(this.#lock.held, this.#barred);
    /** @type {import("./notices.js").Notice | null} */
    let notice = null;
    if (foreign) notice = { message: text("lockedByOther", { user: foreign.user, time: clock(foreign.since) }) };
    else if (this.#barred && this.#panel.canEdit && this.#facts.version !== "0") {
      notice = { message: text("free"), tone: "good", actions: { [text("edit")]: () => this.edit() } };
    }
    notify(this.element, "lock", notice);
  }

  /** @param {SubmitEvent} event */
  async #submit(event) {
    event.preventDefault();
    const form = event.target;
    if (form === this.editor?.form) return this.save();
    if (!(form instanceof HTMLFormElement) || this.#loading) return;
    this.#setLoading(true);
    const reply = await post(form.action, fieldsOf(form));
    this.#setLoading(false);
    if (reply.error) notify(this.element, "outcome", { message: reply.error, tone: "bad" });
    else await this.#follow(reply, false);
  }

  /**
   * @param {Reply} reply a change that was made, or a question about it
   * @param {boolean} isDraft
   */
  async #follow(reply, isDraft) {
    if (!reply.location) {
      this.#latest.cancel();
      return this.#show(reply, isDraft, true);
    }
    await this.#panel.open(new URL(reply.location, location.href).searchParams, { focus: true, replace: true });
    if (reply.note) notify(this.element, "outcome", { message: reply.note, tone: "good" });
  }

  async #discard(key = this.key) {
    const draft = this.#drafts.read(key);
    this.#drafts.write(key, null);
    await this.#panel.open({ entry: key }, { focus: true });
    const undo = () => {
      this.#drafts.write(key, draft);
      this.#panel.open({ entry: key, tab: new URLSearchParams(draft?.fields).get("mode") === "xml" ? "xml" : this.#panel.editTab }, { focus: true });
    };
    if (draft) notify(this.element, "outcome", { message: text("discarded"), actions: { [text("undo")]: undo } });
  }
}
