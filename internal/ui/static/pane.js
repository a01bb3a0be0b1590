import { all, need, within } from "./dom.js";
import { DraftOffers } from "./draft_offers.js";
import { Drafts, addressOfDraft, draftName } from "./drafts.js";
import { Editor } from "./editor.js";
import { notify } from "./notices.js";
import { Latest, fieldsOf, post } from "./request.js";
import { colourSources } from "./source_lines.js";
import { localiseTimes, me, text } from "./text.js";
import { Turn } from "./turn.js";
import { catchTyping } from "./type_ahead.js";
import { keepView, twinOf } from "./view.js";

/** @typedef {import("./request.js").Reply} Reply */

const editTabs = ["edit", "xml"];

/** The part of a panel that shows one entry, with its draft and its editor. */
export class Pane {
  element;
  turn;
  /** @type {Editor | null} */
  editor = null;
  #panel;
  #drafts;
  #offers;
  #latest = new Latest();
  #loading = false;
  /** Whether the address names something that could not be fetched. */
  #behind = false;
  #html = "";

  /** @param {import("./panel.js").Panel} panel */
  constructor(panel) {
    this.#panel = panel;
    this.element = need(panel.element, ".pane");
    this.#drafts = new Drafts(panel.dictionary, () => this.editor?.keep());
    this.#offers = new DraftOffers(panel, this, this.#drafts);
    this.turn = new Turn(panel, this);
    this.element.addEventListener("submit", (event) => this.#submit(event));
    this.element.addEventListener("click", (event) => {
      if (within(event, "[data-discard]")) this.#offers.discard(this.draftName);
      if (within(event, "[data-continue]")) this.load({ focus: true, extra: "&continue" });
    });
    // A choice between two versions changes the merged one.
    this.element.addEventListener("change", (event) => within(event, ".clash") && this.load());
    this.element.addEventListener("change", (event) => within(event, "form[method=get]")?.closest("form")?.requestSubmit());
    // Looking at the XML, or at a form that has come free, takes no lock; working in it does.
    this.element.addEventListener("focusin", (event) => within(event, ".editor fieldset") && this.turn.claim());
    this.element.addEventListener("input", () => this.turn.claim(), { capture: true });
    // Taking another tab's draft now would overwrite what is typed here.
    this.element.addEventListener("input", () => notify(this.element, "draft", null), { capture: true });
    addEventListener("pagehide", () => this.closeEditor());
    document.addEventListener("recovered", () => this.#recover());
  }

  /** Takes over the pane that came with the page. */
  start() {
    if (this.#draftToResume()) return this.load({ focus: true });
    this.#adopt({});
    return this.tab === "edit" && this.editor?.focus();
  }

  get key() {
    return this.#facts.key ?? "";
  }

  get draftName() {
    return draftName(this.key, this.#facts.like);
  }

  get tab() {
    return this.#facts.tab ?? "entry";
  }

  /** It is 0 unless the entry exists. */
  get version() {
    return Number(this.#facts.version);
  }

  /** The parameters of the address that stay as one moves through the hits. */
  get kept() {
    return this.#facts.kept?.split(" ") ?? [];
  }

  /** Whether the user is in the middle of something, which Esc leaves. */
  get isEngaged() {
    return Boolean(this.editor ?? this.element.querySelector("[data-question]"));
  }

  get #facts() {
    return need(this.element, "article").dataset;
  }

  /**
   * Shows what the panel's address names.
   * @param {{ focus?: boolean, extra?: string }} [options]
   * @returns {Promise<void>}
   */
  async load({ focus = false, extra = "" } = {}) {
    const [address, draft] = [this.#panel.address, this.#draftToResume()];
    const key = this.#addressedDraft;
    const stopCatching = focus && editTabs.includes(address.get("tab") ?? "") ? catchTyping() : null;
    this.#setLoading(true);
    const reply = await (draft
      ? this.#latest.request(`${this.#panel.url}/resume?${address}${extra}`, { method: "POST", body: new URLSearchParams(draft.fields) })
      : this.#latest.request(`${this.#panel.url}/pane?${address}`));
    const typed = stopCatching?.();
    if (!reply) return;
    this.#setLoading(false);
    if (reply.error) return this.#fail(reply, draft && key);
    // The old editor took keys until now.
    if (this.#draftToResume()?.fields !== draft?.fields) return this.load({ focus, extra });
    if (draft) this.#drafts.takeOver(key, draft);
    this.#show(reply, { draftOf: draft && key, focus });
    if (typed) this.editor?.type(typed);
    if (reply.note) this.editor?.showFault({ error: reply.note });
    if (reply.meanwhile) this.warnOf(reply.meanwhile);
  }

  /** Reads the entry again, unless that would disturb the user. */
  async refresh() {
    const isBusy = () => this.#loading || this.#behind || this.editor?.dirty || this.editor?.saving || this.element.querySelector("[data-question]");
    if (isBusy() || !this.key && this.tab !== "deleted" && !("live" in this.#facts)) return;
    const reply = await this.#latest.request(`${this.#panel.url}/pane?${this.#panel.address}`);
    if (!reply?.html || reply.html === this.#html || isBusy()) return;
    if (this.editor && reply.html.includes(`data-version="${this.version}"`)) return;
    keepView(this.element, () => this.#show(reply, { refreshed: true }));
  }

  /** @param {import("./live.js").LiveEvent} event a save or a deletion */
  warnOf({ type, key, user, version }) {
    if (key !== this.key || !this.editor?.dirty || this.editor.saving || (version ?? 0) <= this.version) return;
    notify(this.element, "changed", { message: text(type === "deleted" ? "deletedBy" : user === me ? "changedByYou" : "changedBy", { user }) });
  }

  /** Begins to edit, or goes on with it. */
  edit() {
    const name = this.#addressedDraft;
    if (!this.editor || name !== this.draftName) return this.#panel.open({ ...addressOfDraft(name), tab: this.#panel.editTab }, { focus: true });
    this.turn.claim();
    return this.editor.focus();
  }

  closeEditor() {
    this.editor?.close();
    this.editor = null;
  }

  async save() {
    const editor = this.editor;
    const reply = await editor?.save();
    if (!reply || editor !== this.editor) return;
    if (reply.status === 404) notify(this.element, "changed", null); // the refusal says the same
    if (reply.location) this.closeEditor();
    if (reply.error) this.turn.verify();
    else await this.#follow(reply, this.draftName);
  }

  get #addressedDraft() {
    return draftName(this.#panel.address.get("entry"), this.#panel.address.get("like"));
  }

  #draftToResume() {
    const address = this.#panel.address;
    return editTabs.includes(address.get("tab") ?? "") && this.#panel.canEdit ? this.#drafts.read(this.#addressedDraft) : null;
  }

  /** @param {boolean} loading */
  #setLoading(loading) {
    this.#loading = loading;
    this.element.ariaBusy = String(loading);
  }

  /**
   * @param {Reply} reply
   * @param {string | null} draftOf the key of the draft that could not be resumed
   */
  #fail({ status, error = "" }, draftOf) {
    const passing = status === 0 || status === 401;
    const actions = draftOf === null || passing ? {} : { [text("discard")]: () => this.#offers.discard(draftOf) };
    notify(this.element, "outcome", { message: passing ? text("notLoaded") : error, tone: "bad", actions });
    // Someone who goes on typing must not be taken elsewhere when the server is back.
    if (this.editor) this.#panel.settle();
    this.#behind = passing && !this.editor;
  }

  #recover() {
    notify(this.element, "outcome", null);
    this.editor?.showFault({});
    if (this.#behind && !this.#loading) this.load();
  }

  /**
   * @param {Reply} reply
   * @param {{ draftOf?: string | null, focus?: boolean, refreshed?: boolean }} options draftOf is the key of the draft that it shows
   */
  #show(reply, { draftOf = null, focus = false, refreshed = false }) {
    const focused = this.element.contains(document.activeElement) ? document.activeElement : null;
    const notices = refreshed ? all(this.element, ".notices > *") : [];
    this.#html = reply.html ?? "";
    this.#behind = false;
    this.closeEditor();
    this.element.innerHTML = this.#html;
    need(this.element, ".notices").append(...notices);
    if (this.#panel === this.#panel.bench.active) document.title = reply.title ?? document.title;
    // A draft follows its entry to a new key.
    if (draftOf !== null && draftOf !== this.draftName) this.#drafts.keep(draftOf, null);
    this.#adopt({ isDraft: draftOf !== null, refreshed });
    if (focused || focus) twinOf(focused, this.element).focus();
    if (focus) this.editor?.focus();
    this.element.dispatchEvent(new CustomEvent("shown", { bubbles: true, detail: { focused } }));
    this.#panel.settle();
  }

  /** @param {{ isDraft?: boolean, refreshed?: boolean }} options */
  #adopt({ isDraft = false, refreshed = false }) {
    const number = this.#panel.bench.panels.indexOf(this.#panel);
    if (number > 0) for (const tab of all(this.element, ".tabs a")) tab.id += `-${number + 1}`;
    localiseTimes(this.element);
    colourSources(this.element);
    const form = this.element.querySelector("form.editor");
    this.editor = form instanceof HTMLFormElement ? new Editor(form, this.draftName, this.#drafts, isDraft) : null;
    this.turn.follow(this.editor !== null && (isDraft || this.editor.mode !== "xml"), refreshed);
    notify(this.element, "draft", this.#panel.canEdit && !isDraft ? this.#offers.notice(this.draftName) : null);
  }

  /** @param {SubmitEvent} event */
  async #submit(event) {
    event.preventDefault();
    const form = event.target;
    if (!(form instanceof HTMLFormElement)) return;
    if (form.matches(".editor")) return this.save();
    if (form.getAttribute("method") === "get") return this.#panel.open(fieldsOf(form));
    if (this.#loading) return;
    this.#setLoading(true);
    const reply = await post(form.action, fieldsOf(form, event.submitter));
    this.#setLoading(false);
    if (reply.error) notify(this.element, "outcome", { message: reply.error, tone: "bad" });
    else await this.#follow(reply, null);
  }

  /**
   * @param {Reply} reply a change that was made, or a question about it
   * @param {string | null} draftOf
   */
  async #follow(reply, draftOf) {
    if (!reply.location) {
      this.#latest.cancel();
      return this.#show(reply, { draftOf, focus: true });
    }
    await this.#panel.land(reply.location);
    if (reply.note) notify(this.element, "outcome", { message: reply.note, tone: "good" });
  }
}
