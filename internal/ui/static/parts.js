import { need, within } from "./dom.js";
import { enableDragging } from "./part_drag.js";
import { controlAt, focusNextControl, keepFolds, likeControl, reveal, toggleDetails, toggleFold } from "./part_focus.js";
import { chooseStep, ownSteps } from "./part_menu.js";
import { improveInput } from "./running_input.js";
import { RunningTexts } from "./running_text.js";
import { fieldsOf, post } from "./request.js";
import { changed } from "./rows.js";
import { holdTyping } from "./type_ahead.js";
import { Undo } from "./undo.js";

/**
 * The twin of form.Step, and two verbs of the page's own.
 * @typedef {{ verb?: string, on?: string, object?: string }} Step
 */

/** A form that was made from a schema. The server changes its shape, and draws it anew. */
export class Parts {
  /**
   * The step that is under way.
   * @type {Promise<void> | null}
   */
  pending = null;
  #editor;
  #form;
  #texts;
  #undo;
  /** @type {(string | KeyboardEvent)[]} */
  #held = [];
  /** @type {Record<string, (control: HTMLElement) => unknown>} */
  #commands = {
    "Alt Enter": (control) => this.#openMenu(control),
    "Ctrl Enter": (control) => this.take({ verb: "repeat", on: control.closest("[data-item]:not(.marked)")?.getAttribute("data-item")?.split("@")[0] }),
    "Alt Shift ArrowUp": (control) => this.#move(control, "up", "before"),
    "Alt Shift ArrowDown": (control) => this.#move(control, "down", "after"),
  };

  /** @param {import("./editor.js").Editor} editor */
  constructor(editor) {
    this.#editor = editor;
    this.#form = editor.form;
    this.#texts = new RunningTexts(this.#form);
    this.#undo = new Undo(this.#form, () => editor.isOpen && !this.pending);
    improveInput(this.#form, (field) => this.take({ verb: "furnish", on: field.parentElement?.dataset.at }));
    enableDragging(this.#form, (step) => this.take(step));
    this.#form.addEventListener("click", (event) => this.#click(event));
    this.#form.addEventListener("keydown", (event) => this.#press(event));
  }

  /**
   * @param {Step} step
   * @param {string} [below] the rest of the address of the field that keeps the focus
   */
  take(step, below = "") {
    if (this.pending || !this.#editor.isOpen) return;
    if (step.verb === "details") return toggleDetails(need(this.#form, `[data-item="${CSS.escape(step.on ?? "")}"]`));
    if (step.verb === "mark") step = { verb: "furnish", on: this.#texts.mark(step.object ?? "") };
    if (!step.on || this.#editor.refusesUnreadable()) return;
    this.pending = this.#reshape(step, below).finally(() => {
      this.pending = null;
      this.#replay();
    });
  }

  /**
   * @param {Step} step
   * @param {string} below
   */
  async #reshape(step, below) {
    const [focused, caret] = [document.activeElement, this.#texts.caret()];
    // What is typed from now on is meant for the field that is on its way.
    const stopHolding = holdTyping((event) => event.key === "Tab" || chordOf(event) in this.#commands);
    const reply = await this.#ask("reshape", { verb: step.verb ?? "", at: step.on ?? "", object: step.object ?? "" });
    const strayedTo = this.#form.contains(document.activeElement) ? document.activeElement : null;
    this.#held.push(...stopHolding());
    if (!this.#editor.isOpen) return;
    if (reply.error) {
      this.#editor.showFault(reply);
      return void (focused instanceof HTMLElement && focused.focus());
    }
    keepFolds(this.#form, () => (need(this.#form, "fieldset").innerHTML = reply.html ?? ""));
    /** @type {HTMLInputElement} */ (need(this.#form, "[name=source]")).value = reply.text ?? "";
    const control = reveal(likeControl(this.#form, strayedTo) ?? controlAt(this.#form, (reply.field ?? "") + below));
    if (step.verb === "furnish" || below) this.#texts.putCaret(control, caret);
    // The mark that led to this step and the step itself are undone together.
    this.#undo.joinNext = step.verb === "furnish";
    changed(control);
    this.#editor.showFault({ error: reply.note });
  }

  /** Carries out what was typed during a step, up to the next. */
  #replay() {
    for (let next; !this.pending && (next = this.#held.shift()); ) {
      if (typeof next === "string") this.#editor.type(next);
      else if (next.key === "Tab") focusNextControl(this.#form, next.shiftKey ? -1 : 1);
      else if (document.activeElement instanceof HTMLElement) this.#commands[chordOf(next)](document.activeElement);
    }
  }

  /**
   * Asks again if the form has changed meanwhile, since the answer would not have that change.
   * @param {string} route
   * @param {Record<string, string>} query
   */
  async #ask(route, query) {
    for (;;) {
      const fields = fieldsOf(this.#form);
      const reply = await post(`${this.#editor.urlOf(route)}?${new URLSearchParams(query)}`, fields);
      if (reply.error || fields.toString() === fieldsOf(this.#form).toString()) return reply;
    }
  }

  /** @param {MouseEvent} event */
  #click(event) {
    const [step, menu, fold] = ["[data-verb]", "[data-menu]", "[data-fold]"].map((selector) => within(event, selector));
    if (step) this.take({ ...step.dataset, on: step.closest(".marked > .head") ? this.#texts.current(step.dataset.on ?? "") : step.dataset.on });
    else if (menu) this.#openMenu(menu);
    else if (fold) toggleFold(fold);
    else if (within(event, "[data-details]")) toggleDetails(need(this.#form, ".parts"));
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const command = this.#commands[chordOf(event)];
    if (!command || event.isComposing || !within(event, "[data-item]")) return;
    event.preventDefault();
    event.stopPropagation();
    command(/** @type {HTMLElement} */ (event.target));
  }

  /**
   * Moves the item that has the focus or, if that has no siblings to pass, the nearest around it that has.
   * @param {HTMLElement} control
   * @param {"up" | "down"} direction
   * @param {string} verb
   */
  #move(control, direction, verb) {
    const item = control.closest("[data-up], [data-down]");
    if (!(item instanceof HTMLElement) || !item.dataset[direction]) return;
    const [on = "", field] = [item.dataset.item, control.closest("[data-at]")?.getAttribute("data-at")];
    this.take({ verb, on, object: item.dataset[direction] }, field?.slice(on.length));
  }

  /** @param {HTMLElement} opener */
  async #openMenu(opener) {
    const item = opener.closest("[data-item]");
    if (!(item instanceof HTMLElement) || this.pending || !this.#editor.isOpen) return;
    const [marked, at] = [this.#texts.hold(), this.#texts.current(item.dataset.item ?? "")];
    /** @type {Record<string, string>} */
    const query = marked ? { at: marked, marks: "" } : { at };
    const step = await chooseStep(opener, marked ? [] : ownSteps(item, at), this.#ask("menu", query));
    if (step) this.take(step);
  }
}

/** @param {KeyboardEvent} event */
function chordOf(event) {
  return [(event.ctrlKey || event.metaKey) && "Ctrl", event.altKey && "Alt", event.shiftKey && "Shift", event.key].filter(Boolean).join(" ");
}
