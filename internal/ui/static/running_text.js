import { all, make, need, within } from "./dom.js";
import { isElement, runsOf } from "./runs.js";

/** The fields of a form whose words can be marked. A hidden field beside each carries its content. */
export class RunningTexts {
  #form;
  /**
   * The words that a mark is being chosen for.
   * @type {Range | null}
   */
  #held = null;

  /** @param {HTMLFormElement} form */
  constructor(form) {
    this.#form = form;
    // Before anything else hears of the input, and reads the form.
    form.addEventListener("input", (event) => pack(within(event, ".running")), { capture: true });
    form.addEventListener("mousedown", (event) => within(event, ".marks") && event.preventDefault()); // keeps the selection
    const follow = () => (form.isConnected ? this.#showMarks() : document.removeEventListener("selectionchange", follow));
    document.addEventListener("selectionchange", follow);
  }

  /** Keeps the selected words while a menu has the focus, and gives the address of the element that they are in. */
  hold() {
    this.#held = this.#selection()?.cloneRange() ?? null;
    const holder = this.#held && elementOf(this.#held.commonAncestorContainer).closest("[data-of], [data-at]");
    return this.current(holder?.getAttribute("data-of") ?? holder?.getAttribute("data-at") ?? "");
  }

  /**
   * Gives the address that a mark has now, though those before it may have been typed away. Any other is left as it is.
   * @param {string} address
   * @returns {string}
   */
  current(address) {
    const mark = all(this.#form, `.running [data-of="${CSS.escape(address)}"]`).find(isElement);
    const around = mark?.parentElement?.closest("[data-of], [data-at]");
    if (!mark || !around) return address;
    const siblings = all(around, ".mark, .atom").filter((span) => isElement(span) && span.parentElement?.closest("[data-of], [data-at]") === around);
    return `${this.current(around.getAttribute("data-of") ?? around.getAttribute("data-at") ?? "")}.${siblings.indexOf(mark)}`;
  }

  /**
   * Marks the selected words, and gives the address of their field.
   * @param {string} choice
   */
  mark(choice) {
    const range = this.#selection() ?? this.#held;
    this.#held = null;
    const field = range && fieldOf(range);
    if (!range || !field) return "";
    fit(range);
    const mark = make("span", { className: "mark" }, range.extractContents());
    mark.dataset.mark = choice;
    range.insertNode(mark);
    getSelection()?.collapse(mark, mark.childNodes.length);
    field.dispatchEvent(new Event("input", { bubbles: true }));
    return field.closest("[data-at]")?.getAttribute("data-at") ?? "";
  }

  /** Counts the characters before the caret, if it is in a running text. */
  caret() {
    const selection = getSelection();
    const field = selection?.rangeCount ? fieldOf(selection.getRangeAt(0)) : null;
    if (!field || !selection) return null;
    const before = selection.getRangeAt(0).cloneRange();
    before.setStart(field, 0);
    return before.toString().length;
  }

  /**
   * @param {HTMLElement} field
   * @param {number | null} caret
   */
  putCaret(field, caret) {
    if (caret === null || !field.matches(".running")) return;
    const texts = document.createTreeWalker(field, NodeFilter.SHOW_TEXT);
    for (let node; (node = /** @type {Text | null} */ (texts.nextNode())); caret -= node.length) {
      if (caret < node.length) return getSelection()?.collapse(node, caret);
    }
  }

  /** Gives the selected words, if they are in one running text of this form. */
  #selection() {
    const selection = getSelection();
    const range = selection?.rangeCount ? selection.getRangeAt(0) : null;
    const field = range && fieldOf(range);
    return field?.isContentEditable && this.#form.contains(field) && range?.toString().trim() ? range : null;
  }

  #showMarks() {
    const range = this.#selection();
    const bar = range && fieldOf(range)?.nextElementSibling;
    for (const other of all(this.#form, ".marks:not([hidden])")) other.hidden = true;
    if (!range || !(bar instanceof HTMLElement)) return;
    bar.hidden = false;
    // What a mark may hold is not what the field may, so only the menu knows it.
    const isInMark = elementOf(range.commonAncestorContainer).matches(".mark") && range.toString() !== range.commonAncestorContainer.textContent;
    for (const button of all(bar, "[data-verb]")) button.hidden = isInMark;
  }
}

/** @param {Node} node */
function elementOf(node) {
  return /** @type {Element} */ (node instanceof Element ? node : node.parentElement ?? document.body);
}

/**
 * @param {Range} range
 * @returns {HTMLElement | null}
 */
function fieldOf(range) {
  return elementOf(range.commonAncestorContainer).closest(".running");
}

/**
 * Leaves out the spaces that a double click takes along, and takes in whole the marks that it would cut.
 * @param {Range} range
 */
function fit(range) {
  const isSpace = (/** @type {Node} */ node, /** @type {number} */ at) => node instanceof Text && /\s/.test(node.data[at] ?? "");
  while (isSpace(range.startContainer, range.startOffset)) range.setStart(range.startContainer, range.startOffset + 1);
  while (isSpace(range.endContainer, range.endOffset - 1)) range.setEnd(range.endContainer, range.endOffset - 1);
  const common = elementOf(range.commonAncestorContainer);
  for (let cut; (cut = elementOf(range.startContainer)) !== common; ) {
    if (range.startContainer instanceof Text && range.startOffset === range.startContainer.length) range.setStartAfter(cut);
    else range.setStartBefore(cut);
  }
  for (let cut; (cut = elementOf(range.endContainer)) !== common; ) {
    if (range.endContainer instanceof Text && range.endOffset === 0) range.setEndBefore(cut);
    else range.setEndAfter(cut);
  }
}

/**
 * Puts a field's content into its hidden twin, and has the rows of its marks say what it does.
 * @param {HTMLElement | null} field
 */
function pack(field) {
  if (!field?.parentElement) return;
  /** @type {HTMLInputElement} */ (need(field.parentElement, "[type=hidden]")).value = JSON.stringify(runsOf(field));
  if (!field.textContent?.trim() && field.querySelector("br")) field.replaceChildren(); // so that its placeholder shows
  const below = `${field.parentElement.dataset.at}.`;
  for (const row of all(field.closest("[data-item]") ?? field, `.marked[data-item^="${below}"]`)) {
    const mark = all(field, `[data-of="${row.dataset.item}"]`).find(isElement);
    row.hidden = !mark;
    if (mark?.matches(".mark")) need(row, ".values > .mark").textContent = mark.textContent;
  }
}
