import { all, make, need, within } from "./dom.js";
import { text } from "./text.js";

/** Makes the lists and the pickers of every form work. */
export function enableRows() {
  document.addEventListener("click", (event) => {
    const add = within(event, "button[data-add]");
    if (add) need(addRow(add), "textarea, [role=combobox]").focus();
    const remove = within(event, "[data-remove]");
    if (remove) removeRow(remove);
    const dropped = within(event, "[data-drop]")?.closest(".picker");
    if (dropped) drop(dropped);
    const picker = within(event, "[data-pick]")?.closest(".picker");
    if (picker) {
      picker.toggleAttribute("data-picking", true);
      need(picker, "[role=combobox]").focus();
    }
  });
  document.addEventListener("choose", (event) => {
    const picker = within(event, ".picker");
    if (picker && event.target instanceof HTMLElement) pick(picker, event.target);
  });
  document.addEventListener("focusout", (event) => {
    const picker = within(event, "[role=combobox]")?.closest(".picker");
    if (picker && valueOf(picker, "[type=hidden]").value && !valueOf(picker, "[role=combobox]").value) picker.removeAttribute("data-picking");
  });
}

/**
 * Adds a row to the list that a control belongs to.
 * @param {HTMLElement} control
 */
export function addRow(control) {
  const template = /** @type {HTMLTemplateElement} */ (ownPart(control.closest("[data-list]"), "template"));
  const row = need(document.importNode(template.content, true), "[data-row]");
  template.before(row);
  return row;
}

/**
 * Finds a part of a list, and not of a list within it.
 * @param {Element | null} list
 * @param {string} selector
 */
function ownPart(list, selector) {
  return all(list ?? document, selector).find((part) => part.closest("[data-list]") === list) ?? need(list ?? document, selector);
}

/**
 * Tells the editor of a change that was not typed.
 * @param {Element} element
 */
export function changed(element) {
  element.closest("form")?.dispatchEvent(new Event("input"));
}

/**
 * Strikes a row out until the save, so that a slip of the mouse can be undone. An empty row just goes.
 * @param {HTMLElement} button
 */
function removeRow(button) {
  const [row, list] = [button.closest("[data-row]"), button.closest("[data-list]")];
  if (!row || !list) return;
  if (all(row, "textarea, input:not([data-origin])").every((field) => !(/** @type {HTMLInputElement} */ (field).value))) {
    row.remove();
    ownPart(list, "[data-add]").focus();
    changed(list);
  } else {
    const undo = make("button", { type: "button", className: "quiet" }, text("undo"));
    undo.onclick = () => strike(row, undo, button);
    strike(row, button, undo);
  }
}

/**
 * Strikes a row out or brings it back, and swaps the buttons for that.
 * @param {Element} row
 * @param {HTMLElement} pressed
 * @param {HTMLElement} next
 */
function strike(row, pressed, next) {
  row.toggleAttribute("data-struck");
  for (const field of all(row, "input, textarea, select")) field.toggleAttribute("disabled", field.closest("[data-struck]") !== null);
  for (const part of all(row, ".picker, details")) part.inert = part.closest("[data-struck]") !== null;
  pressed.replaceWith(next);
  next.focus();
  changed(row);
}

/**
 * Leaves a picker without a target.
 * @param {Element} picker
 */
function drop(picker) {
  valueOf(picker, "[type=hidden]").value = "";
  picker.toggleAttribute("data-picking", true);
  valueOf(picker, "[role=combobox]").focus();
  changed(picker);
}

/**
 * @param {Element} picker
 * @param {HTMLElement} option
 */
function pick(picker, option) {
  const shown = need(picker, "[data-pick]");
  shown.replaceChildren(...option.cloneNode(true).childNodes);
  valueOf(picker, "[type=hidden]").value = (picker.getAttribute("data-mark") ?? "") + (picker.hasAttribute("data-spaced") ? option.dataset.value?.replaceAll(" ", "%20") : option.dataset.value);
  valueOf(picker, "[role=combobox]").value = "";
  picker.removeAttribute("data-picking");
  shown.focus();
  changed(picker);
}

/**
 * @param {Element} picker
 * @param {string} selector
 * @returns {HTMLInputElement}
 */
function valueOf(picker, selector) {
  return need(picker, selector);
}
