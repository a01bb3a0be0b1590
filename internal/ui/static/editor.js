import { all, make, need } from "./dom.js";
import { controlAt, reveal } from "./part_focus.js";
import { Parts } from "./parts.js";
import { fieldsOf, post } from "./request.js";
import { Review } from "./review.js";
import { Source } from "./source.js";
import { clock, text } from "./text.js";

/** An entry's form, which keeps what is typed into it as a draft. */
export class Editor {
  form;
  /** The field of XML, if the form has one. */
  source;
  saving = false;
  #parts;
  #review;
  #readOnly = false;
  #key;
  #drafts;
  /** The fields as they were before any edit, or null if the form began as a draft. */
  #untouched;
  #held = false;
  #taken = false;
  #closed = false;
  /** What the save bar says of the draft. */
  #kept = "";

  /**
   * @param {HTMLFormElement} form
   * @param {string} key
   * @param {import("./drafts.js").Drafts} drafts
   * @param {boolean} isDraft
   */
  constructor(form, key, drafts, isDraft) {
    this.form = form;
    this.#key = key;
    this.#drafts = drafts;
    const xml = form.querySelector("textarea.source");
    this.source = xml instanceof HTMLTextAreaElement ? new Source(xml) : null;
    this.#untouched = isDraft ? null : fieldsOf(form).toString();
    form.addEventListener("input", () => {
      this.keep();
      if (this.#parts || form.querySelector("[data-field-fault]")) this.showFault({});
    });
    form.addEventListener("formdata", ({ formData }) => unreadableIn(form).forEach((field) => formData.set(field.name, field.defaultValue)));
    form.addEventListener("keydown", (event) => {
      // Enter is too easily pressed to save, and a field of an entry has one line.
      const inField = event.target instanceof Element && event.target.matches("input, textarea.words:not(.long), .running");
      if (event.key === "Enter" && inField && !event.isComposing) event.preventDefault();
    });
    for (const type of ["beforeinput", "mousedown", "click", "keydown"]) form.addEventListener(type, (event) => this.#guard(event), { capture: true });
    this.#parts = form.querySelector(".parts") ? new Parts(this) : null;
    this.#review = form.querySelector(".review") ? new Review(this) : null;
    form.inert = false;
    if (isDraft) this.keep();
  }

  get mode() {
    return this.form.dataset.mode;
  }

  get dirty() {
    return fieldsOf(this.form).toString() !== this.#untouched;
  }

  /** Whether it takes edits. */
  get isOpen() {
    return !this.#closed && !this.#readOnly && !this.saving;
  }

  /** @param {string} route one of its dictionary's */
  urlOf(route) {
    return new URL(route, this.form.action).href;
  }

  focus() {
    if (this.#parts) return void reveal(controlAt(this.form, "e"));
    const field = this.form.querySelector("textarea[name=xml], input[data-add], input:checked") ?? need(this.form, "button.main");
    if (field instanceof HTMLElement) field.focus();
  }

  /** @param {string} typed goes into the field that has the focus */
  type(typed) {
    const field = document.activeElement;
    if (this.#parts && this.isOpen) return void document.execCommand("insertText", false, typed.replaceAll("\n", ""));
    if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement) || field.selectionEnd === null || field.readOnly) return;
    for (const part of typed.split(/(\n)/)) {
      if (part === "\n" && field instanceof HTMLInputElement) field.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
      else field.setRangeText(part, field.selectionEnd, field.selectionEnd, "end");
    }
    this.source?.refresh();
    this.keep();
  }

  /** Takes no more edits, and leaves the draft to any page that wants it. */
  close() {
    if (!this.#closed && this.dirty) this.#drafts.keep(this.#key, fieldsOf(this.form).toString());
    this.#closed = true;
    this.#showState();
  }

  keep() {
    if (this.#closed) return;
    const dirty = this.dirty;
    const isSafe = this.#drafts.keep(this.#key, dirty ? fieldsOf(this.form).toString() : null, true);
    this.#kept = !dirty ? "" : isSafe ? text("draftKept", { time: clock(Date.now()) }) : text("draftNotKept");
    this.#showState();
  }

  /**
   * @param {boolean} held whether the user has the lock
   * @param {boolean} taken whether someone else has
   */
  showLock(held, taken) {
    const readOnly = taken && !this.dirty;
    if (this.#taken && !taken) this.showFault({});
    [this.#held, this.#taken, this.#readOnly] = [held, taken, readOnly];
    if (readOnly && this.form.contains(document.activeElement)) need(this.form, ".body").focus();
    for (const field of all(this.form, "fieldset :is(input, textarea)")) field.toggleAttribute("readonly", readOnly);
    for (const control of all(this.form, "fieldset button, footer button")) control.toggleAttribute("disabled", readOnly);
    for (const control of all(this.form, "select, [type=checkbox], .grip")) control.inert = readOnly;
    for (const field of all(this.form, ".running")) field.contentEditable = readOnly ? "false" : "plaintext-only";
    this.#showState();
  }

  /** @returns {Promise<import("./request.js").Reply | null>} null if nothing was sent */
  async save() {
    while (this.#parts?.pending) await this.#parts.pending;
    if (this.saving || need(this.form, "button.main").matches(":disabled") || this.refusesUnreadable()) return null;
    this.saving = true;
    this.#showState();
    const reply = await post(this.form.action, fieldsOf(this.form));
    this.saving = false;
    this.#showState();
    // For these, the top bar or the lock's notice gives the reason.
    this.showFault([0, 401, 423].includes(reply.status) ? { error: text("notSaved") } : reply);
    if (reply.field && this.#parts) this.#review?.insist(reply.field);
    if (reply.location) {
      this.close();
      this.#drafts.keep(this.#key, null);
    }
    return reply;
  }

  /**
   * Puts a refusal at its field or line, or else above the buttons.
   * @param {Omit<import("./request.js").Reply, "status">} reply
   */
  showFault({ error, field, index, line, column }) {
    const fault = need(this.form, "[data-fault]");
    for (const old of all(this.form, "[data-field-fault]")) old.remove();
    for (const old of all(this.form, "[aria-invalid]:not(.source, .parts *)")) old.ariaInvalid = null;
    const culprit = field ? all(this.form, `[name="${CSS.escape(field)}"]:enabled`)[index ?? 0] : null;
    fault.hidden = !error || Boolean(culprit || (field && this.#parts));
    fault.textContent = error ?? "";
    if (culprit) {
      const note = make("p", { className: "note bad", role: "alert" }, error ?? "");
      note.dataset.fieldFault = "";
      (culprit.closest(".chips") ?? culprit.closest("[data-row]") ?? culprit).after(note);
      culprit.ariaInvalid = "true";
      culprit.closest("details")?.setAttribute("open", "");
      culprit.focus();
    }
    if (line) this.source?.showFaults([{ line, column, message: error ?? "" }]);
    if (line) this.source?.goTo(line, column);
  }

  /** Says so if a field cannot be read, of which the server would not know. */
  refusesUnreadable() {
    const [unreadable] = unreadableIn(this.form);
    if (unreadable) this.showFault({ error: text("unreadable", { field: reveal(unreadable).ariaLabel ?? "" }) });
    return Boolean(unreadable);
  }

  /**
   * Stops an edit that would be neither saved nor kept.
   * @param {Event} event
   */
  #guard(event) {
    const leaves = event instanceof KeyboardEvent && ["Tab", "Escape"].includes(event.key);
    if (leaves || !(this.saving || this.#closed)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  #showState() {
    const parts = this.#closed ? [] : [this.#held && text("lockedForYou"), this.saving ? text("saving") : this.#kept].filter(Boolean);
    this.form.ariaBusy = String(this.saving || this.#closed);
    need(this.form, "[data-holder]").hidden = !this.#held;
    need(this.form, "[data-state]").textContent = parts.join(" · ");
  }
}

/**
 * Gives the fields with half a date, or a number that is none. A browser takes those for empty.
 * @param {HTMLFormElement} form
 */
function unreadableIn(form) {
  return [...form.querySelectorAll("input")].filter((field) => field.validity.badInput);
}
