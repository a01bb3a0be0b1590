import { all, make, need, within } from "./dom.js";
import { controlAt, partAt, reveal, unhide } from "./part_focus.js";
import { Latest, fieldsOf } from "./request.js";

/**
 * The twin of faultReply in package generic.
 * @typedef {{ at: string, line: number, column: number, message: string, blocks: boolean, unfilled: boolean, mend?: Mend }} Fault
 * @typedef {{ label: string, verb: string, on: string, object: string }} Mend
 */

const typingPause = 150;

/** Keeps the preview and the faults of an editor in step with its typing. */
export class Review {
  #editor;
  #latest = new Latest();
  #timer = 0;
  /** Whether fields that are only not filled in yet count as faulty, as they do once a save was tried. */
  #strict = false;

  /** @param {import("./editor.js").Editor} editor */
  constructor(editor) {
    this.#editor = editor;
    editor.form.addEventListener("input", () => {
      this.#latest.cancel(); // its addresses may be those of another shape
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#load(), typingPause);
    });
    this.#panel.addEventListener("click", (event) => (within(event, "[data-verdict]") ? this.insist() : this.#goToField(event)));
    editor.form.addEventListener("focusin", () => this.#showHelp());
    this.#showFaults();
  }

  /**
   * Shows all faults, and goes to one.
   * @param {string} [at] its address; by default the first
   */
  async insist(at) {
    this.#strict = true;
    if (at) reveal(controlAt(this.#editor.form, at));
    await this.#load();
    const [first] = this.#faults;
    if (at || !first) return;
    if (this.#editor.source) this.#editor.source.goTo(first.line, first.column);
    else reveal(controlAt(this.#editor.form, first.at));
  }

  get #panel() {
    return need(this.#editor.form, ".review");
  }

  /** @returns {Fault[]} */
  get #faults() {
    return JSON.parse(this.#panel.dataset.faults ?? "[]");
  }

  async #load() {
    clearTimeout(this.#timer);
    const form = this.#editor.form;
    const reply = form.isConnected ? await this.#latest.request(this.#editor.urlOf("review"), { method: "POST", body: fieldsOf(form) }) : null;
    if (!reply?.html) return;
    const [panel, fresh] = [this.#panel, need(make("template", { innerHTML: reply.html }).content, ".review")];
    Object.assign(panel.dataset, { faults: fresh.dataset.faults, places: fresh.dataset.places });
    // Its parts stay, so that neither the focus nor the scrolling is lost. Half-typed XML keeps the last preview.
    for (const part of "broken" in fresh.dataset ? ["[data-verdict]"] : ["[data-verdict]", "[data-printed]"]) {
      const [old, now] = [need(panel, part), need(fresh, part)];
      Object.assign(old, { className: now.className, hidden: now.hidden });
      if (old.innerHTML !== now.innerHTML) old.replaceChildren(...now.childNodes);
    }
    this.#showFaults();
  }

  #showFaults() {
    const form = this.#editor.form;
    if (this.#editor.source) return this.#editor.source.showFaults(this.#faults);
    const stale = new Set(all(form, ".parts .fault"));
    for (const control of all(form, ".parts [aria-invalid]")) control.ariaInvalid = null;
    for (const fault of this.#faults) if (this.#strict || !fault.unfilled) stale.delete(showFault(form, fault));
    for (const note of stale) note.remove();
  }

  /** @param {MouseEvent} event on the preview */
  #goToField(event) {
    const at = JSON.parse(this.#panel.dataset.places ?? "null")?.[within(event, ".preview [data-at]")?.dataset.at ?? ""];
    if (at && !within(event, "a") && getSelection()?.isCollapsed) reveal(controlAt(this.#editor.form, at));
  }

  #showHelp() {
    const control = document.activeElement;
    const help = control?.getAttribute("aria-description") ?? control?.closest(".head")?.querySelector(".name")?.getAttribute("title");
    need(this.#panel, "[data-help]").textContent = help ?? "";
  }
}

/**
 * Puts a fault below its line, unless it stands there already, and so is not read out twice.
 * @param {HTMLElement} form
 * @param {Fault} fault
 */
function showFault(form, { at, message, blocks, mend }) {
  const part = partAt(form, at);
  const line = part.closest(".head") ?? part.querySelector(":scope > .head");
  const note = all(line?.parentElement ?? part, ":scope > .fault").find((old) => old.firstChild?.textContent === message) ?? make("p", { role: "status" }, message);
  note.className = `note fault ${blocks ? "bad" : ""}`;
  const button = note.querySelector("button") ?? (mend && note.appendChild(make("button", { type: "button", className: "link" }, mend.label)));
  if (button) Object.assign(button.dataset, mend);
  if (!note.isConnected && line) line.after(note);
  else if (!note.isConnected) part.prepend(note);
  if (blocks) unhide(note);
  if (blocks && part.matches("[data-at]")) for (const control of all(part, "[data-control], [role=combobox]")) control.ariaInvalid = "true";
  return note;
}
