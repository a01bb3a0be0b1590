import { make } from "./dom.js";
import { Lines, offsetOf } from "./source_lines.js";
import { text } from "./text.js";

/** @typedef {{ line: number, column?: number, message: string }} Fault its line and column count from 1 */

/** Numbers the lists of faults, as several panels may have one. */
let sources = 0;

/**
 * A field of XML, with colours, line numbers and faults drawn behind it. It stays
 * a real textarea, so undo, input methods and screen readers work as in any other.
 */
export class Source {
  #field;
  #frame;
  #lines;
  #faults = make("ul", { className: "source-faults", id: `source-faults-${++sources}`, ariaLive: "polite" });
  #listed = "";
  /** @type {HTMLElement | undefined} */
  #current;

  /** @param {HTMLTextAreaElement} field */
  constructor(field) {
    const [layer, sheet] = [make("div", { className: "source", ariaHidden: "true" }), make("div", { dir: "ltr" })];
    this.#field = field;
    this.#frame = make("div", { className: "field source-frame" }, sheet);
    field.replaceWith(make("div", { className: "source-editor" }, this.#frame, this.#faults));
    sheet.append(layer, field);
    this.#lines = new Lines(layer);
    field.classList.remove("field");
    field.setAttribute("aria-describedby", this.#faults.id);
    field.addEventListener("input", () => this.refresh());
    field.addEventListener("keydown", (event) => this.#keepIndentation(event));
    for (const type of ["selectionchange", "focus"]) field.addEventListener(type, () => this.#followCaret());
    // The field scrolls itself when a paste outgrows it, a moment before the lines grow too.
    field.addEventListener("scroll", () => {
      this.#frame.scrollTop += field.scrollTop;
      field.scrollTop = 0;
    });
    this.refresh();
  }

  /** Draws the field's value. Only a script that sets the value needs to ask for it. */
  refresh() {
    this.#lines.show(this.#field.value);
    this.#listFaults();
    this.#followCaret();
  }

  /**
   * Replaces the faults that are shown. Each moves with its line, and goes when that is edited.
   * @param {Fault[]} faults
   */
  showFaults(faults) {
    const changed = new Set(this.#lines.list.filter((line) => line.faults.length));
    for (const line of changed) line.faults = [];
    for (const { line: number, column = 0, message } of faults) {
      const line = this.#lines.list[this.#indexOf(number)];
      line.faults.push({ column, message });
      changed.add(line);
    }
    for (const line of changed) this.#lines.draw(line);
    this.#listFaults();
  }

  /**
   * Selects the character at a place, and brings it into view.
   * @param {number} line from 1
   * @param {number} [column] from 1, in characters
   */
  goTo(line, column = 1) {
    const [index, lines] = [this.#indexOf(line), this.#lines.list];
    const at = lines.slice(0, index).reduce((sum, { text }) => sum + text.length + 1, offsetOf(lines[index].text, column));
    lines[index].element.scrollIntoView({ block: "center" });
    // Taking the focus shows the caret, which matters in a line that is taller than the frame.
    this.#field.blur();
    this.#field.setSelectionRange(at, at + 1);
    this.#field.focus();
  }

  /** @param {number} line */
  #indexOf(line) {
    return Math.min(Math.max(line || 1, 1), this.#lines.list.length) - 1;
  }

  #listFaults() {
    const faults = this.#lines.list.flatMap((line, i) => line.faults.map((fault) => ({ ...fault, line: i + 1 })));
    // A screen reader would read an unchanged list out again.
    if (this.#listed === JSON.stringify(faults)) return;
    this.#listed = JSON.stringify(faults);
    this.#field.ariaInvalid = faults.length ? "true" : null;
    this.#faults.replaceChildren(...faults.map(({ line, column, message }) => {
      const place = make("button", { type: "button", className: "link", onclick: () => this.goTo(line, column) }, text("line", { line: String(line) }));
      return make("li", {}, place, " ", message);
    }));
  }

  #followCaret() {
    let before = this.#field.selectionEnd;
    const current = this.#lines.list.find((line) => (before -= line.text.length + 1) < 0)?.element;
    if (current !== this.#current) this.#current?.classList.remove("current");
    current?.classList.add("current");
    this.#current = current;
  }

  /** @param {KeyboardEvent} event */
  #keepIndentation(event) {
    const { value, selectionStart, readOnly } = this.#field;
    if (event.key !== "Enter" || event.isComposing || event.ctrlKey || event.metaKey || event.altKey || readOnly) return;
    const before = value.slice(0, selectionStart);
    const indentation = before.slice(before.lastIndexOf("\n") + 1).match(/^[ \t]+/);
    if (indentation && this.#insert(`\n${indentation[0]}`)) event.preventDefault();
  }

  /**
   * Only execCommand inserts text that the browser can undo. It announces each line, and one event is enough.
   * @param {string} typed
   */
  #insert(typed) {
    const swallow = (/** @type {Event} */ event) => event.stopPropagation();
    addEventListener("input", swallow, { capture: true });
    const isInserted = document.execCommand("insertText", false, typed);
    removeEventListener("input", swallow, { capture: true });
    return isInserted && this.#field.dispatchEvent(new InputEvent("input", { bubbles: true }));
  }
}
