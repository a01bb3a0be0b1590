import { all, need, within } from "./dom.js";
import { enableDragging } from "./part_drag.js";
import { controlAt, keepFolds, reveal, toggleDetails, toggleFold } from "./part_focus.js";
import { chooseStep } from "./part_menu.js";
import { RunningTexts } from "./running_text.js";
import { fieldsOf, post } from "./request.js";
import { changed } from "./rows.js";
import { text } from "./text.js";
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

  /** @param {import("./editor.js").Editor} editor */
  constructor(editor) {
    this.#editor = editor;
    this.#form = editor.form;
    this.#texts = new RunningTexts(this.#form);
    this.#undo = new Undo(this.#form, () => editor.isOpen && !this.pending);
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
    if (step.on) this.pending = this.#reshape(step, below).finally(() => (this.pending = null));
  }

  /**
   * @param {Step} step
   * @param {string} below
   */
  async #reshape(step, below) {
    const [focused, body] = [document.activeElement, need(this.#form, ".body")];
    const words = this.#texts.caret();
    // What is typed from now on is meant for the field that is on its way.
    const stopCatching = holdTyping();
    const reply = await this.#ask("reshape", { verb: step.verb ?? "", at: step.on ?? "", object: step.object ?? "" });
    const typed = stopCatching();
    if (!this.#editor.isOpen) return;
    if (reply.error) {
      this.#editor.showFault(reply);
      if (focused instanceof HTMLElement) focused.focus();
    } else {
      keepFolds(this.#form, () => (need(this.#form, "fieldset").innerHTML = reply.html ?? ""));
      /** @type {HTMLInputElement} */ (need(this.#form, "[name=source]")).value = reply.text ?? "";
      const control = reveal(controlAt(this.#form, (reply.field ?? "") + below));
      if (step.verb === "furnish" || below) this.#texts.putCaret(control, words);
      this.#editor.showFault({});
      // The mark that led to this step and the step itself are undone together.
      this.#undo.joinNext = step.verb === "furnish";
      changed(body);
    }
    if (typed) this.#editor.type(typed);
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
    if (step) this.take(step.dataset);
    else if (menu) this.#openMenu(menu);
    else if (fold) toggleFold(fold);
    else if (within(event, "[data-details]")) toggleDetails(need(this.#form, ".parts"));
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const item = within(event, "[data-item]");
    if (!item || event.isComposing || !(event.target instanceof HTMLElement)) return;
    const chord = [(event.ctrlKey || event.metaKey) && "Ctrl", event.altKey && "Alt", event.shiftKey && "Shift", event.key].filter(Boolean).join(" ");
    const target = event.target;
    const command = {
      "Alt Enter": () => this.#openMenu(target),
      "Ctrl Enter": () => this.take({ verb: "repeat", on: item.dataset.item?.split("@")[0] }),
      "Alt Shift ArrowUp": () => this.#move(target, "up", "before"),
      "Alt Shift ArrowDown": () => this.#move(target, "down", "after"),
    }[chord];
    if (!command) return;
    event.preventDefault();
    event.stopPropagation();
    command();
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
    const marked = this.#texts.hold();
    /** @type {Record<string, string>} */
    const query = marked ? { at: marked, marks: "" } : { at: item.dataset.item ?? "" };
    const step = await chooseStep(opener, marked ? [] : ownSteps(item), this.#ask("menu", query));
    if (step) this.take(step);
  }
}

/**
 * Gives what an item's own buttons do, for those who use the keyboard.
 * @param {HTMLElement} item
 * @returns {import("./part_menu.js").Choice[]}
 */
function ownSteps(item) {
  const { item: on, up, down, removable } = item.dataset;
  const hasDetails = all(item, ".details").some((details) => details.closest("[data-item]") === item);
  const isMark = item.matches(".marked[data-removable]");
  return [
    up && { label: text("moveUp"), keys: "Alt Shift ↑", step: { verb: "before", on, object: up } },
    down && { label: text("moveDown"), keys: "Alt Shift ↓", step: { verb: "after", on, object: down } },
    isMark && { label: text("unmark"), step: { verb: "unmark", on } },
    removable !== undefined && { label: text("remove"), step: { verb: "remove", on } },
    hasDetails && { label: text("details"), step: { verb: "details", on } },
  ].filter((choice) => typeof choice === "object");
}
