import { all, need, within } from "./dom.js";
import { controlAt, reveal } from "./part_focus.js";
import { fieldsOf } from "./request.js";
import { changed } from "./rows.js";

/** @typedef {{ parts: HTMLElement, source: string, fields: string, at: string }} State */

const mostStates = 200;
/** A pause in typing that begins another step, in milliseconds. */
const pause = 1000;

/** Undo and redo for a generated form. It keeps copies of the form itself, and so needs no server. */
export class Undo {
  /** Makes the next change a part of the last step. */
  joinNext = false;
  #form;
  #isFree;
  /** @type {State[]} */
  #states;
  #at = 0;
  /** @type {{ target: EventTarget | null, time: number } | null} */
  #typing = null;

  /**
   * @param {HTMLFormElement} form
   * @param {() => boolean} isFree whether the form may change just now
   */
  constructor(form, isFree) {
    this.#form = form;
    this.#isFree = isFree;
    this.#states = [this.#state()];
    form.addEventListener("input", (event) => this.#record(event));
    form.addEventListener("click", (event) => this.#go(within(event, "[data-undo]") ? -1 : within(event, "[data-redo]") ? 1 : 0, event));
    form.addEventListener("beforeinput", (event) => this.#go({ historyUndo: -1, historyRedo: 1 }[event.inputType] ?? 0, event));
    form.addEventListener("keydown", (event) => {
      if ((event.ctrlKey || event.metaKey) && !event.altKey) this.#go({ z: event.shiftKey ? 1 : -1, y: 1 }[event.key.toLowerCase()] ?? 0, event);
    });
  }

  /** @returns {State} */
  #state() {
    const at = document.activeElement?.closest("[data-at]")?.getAttribute("data-at") ?? "";
    return { parts: copy(need(this.#form, ".parts")), source: this.#source.value, fields: fieldsOf(this.#form).toString(), at };
  }

  /** @returns {HTMLInputElement} */
  get #source() {
    return need(this.#form, "[name=source]");
  }

  /** @param {Event} event */
  #record(event) {
    const [state, joined, time] = [this.#state(), this.joinNext, event.timeStamp];
    this.joinNext = false;
    if (state.fields === this.#states[this.#at].fields) return;
    const isTyping = event instanceof InputEvent;
    const goesOn = joined || (isTyping && event.target === this.#typing?.target && time - this.#typing.time < pause);
    this.#typing = isTyping ? { target: event.target, time } : null;
    this.#states = [...this.#states.slice(0, goesOn ? this.#at : this.#at + 1), state].slice(-mostStates);
    this.#at = this.#states.length - 1;
    this.#showButtons();
  }

  /**
   * @param {number} by
   * @param {Event} event
   */
  #go(by, event) {
    if (by === 0) return;
    event.preventDefault();
    const [from, to] = [this.#states[this.#at], this.#states[this.#at + by]];
    if (!to || !this.#isFree()) return;
    [this.#at, this.#typing] = [this.#at + by, null];
    need(this.#form, ".parts").replaceWith(copy(to.parts));
    this.#source.value = to.source;
    if (event.type !== "click") reveal(controlAt(this.#form, (by < 0 ? from : to).at));
    this.#showButtons();
    changed(this.#source);
  }

  #showButtons() {
    need(this.#form, "[data-undo]").ariaDisabled = String(this.#at === 0);
    need(this.#form, "[data-redo]").ariaDisabled = String(this.#at === this.#states.length - 1);
  }
}

/**
 * A clone has the texts and ticks of its fields, but not the choices of its drop-downs.
 * @param {HTMLElement} parts
 */
function copy(parts) {
  const clone = /** @type {HTMLElement} */ (parts.cloneNode(true));
  const [from, to] = [parts, clone].map((root) => /** @type {HTMLSelectElement[]} */ (all(root, "select")));
  to.forEach((select, i) => (select.selectedIndex = from[i].selectedIndex));
  for (const passing of all(clone, ".marks, [role=listbox]")) passing.hidden = true;
  for (const flag of all(clone, "input[data-verb]")) /** @type {HTMLInputElement} */ (flag).checked = true;
  return clone;
}
