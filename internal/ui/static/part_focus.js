import { all, need } from "./dom.js";

const controls = "[data-control], .picker:not([data-picking]) [data-pick], .picker[data-picking] [role=combobox]";

/**
 * Finds the field or the item with an address or, if the form shows none, the nearest around it.
 * @param {HTMLElement} form
 * @param {string} address
 * @returns {HTMLElement}
 */
export function partAt(form, address) {
  for (; address; address = address.replace(/@.*$|\.?[^.@]*$/, "")) {
    const [part] = ["data-at", "data-item"].flatMap((name) => all(form, `[${name}="${CSS.escape(address)}"]`));
    if (part) return part;
  }
  return need(form, ".parts");
}

/**
 * Finds where the work goes on in a part: its first field, or else its first button.
 * @param {HTMLElement} form
 * @param {string} address
 */
export function controlAt(form, address) {
  const part = partAt(form, address);
  const isShown = (/** @type {HTMLElement} */ control) => !part.contains(control.closest(".details[hidden]")) && !control.matches(":disabled");
  // An entry begins at its headword, whatever attributes stand before that.
  const headword = part.matches(".parts") ? all(part, ':scope > .part:not([data-item*="@"]) [data-control]').find(isShown) : undefined;
  // A link that is still to be picked comes before its words.
  const search = part.matches(".part") ? all(part, ":scope > .head .picker[data-picking] [role=combobox]")[0] : undefined;
  return headword ?? search ?? all(part, controls).find(isShown) ?? all(part, ".offers button, [data-menu]")[0] ?? need(form, ".body");
}

/**
 * Finds the control that is like one of the fields which were replaced.
 * @param {HTMLElement} form
 * @param {Element | null} old
 */
export function likeControl(form, old) {
  const content = (/** @type {Element} */ control) => ("value" in control ? control.value : control.textContent);
  return old ? all(form, controls).find((control) => control.ariaLabel === old.ariaLabel && content(control) === content(old)) : undefined;
}

/**
 * @param {HTMLElement} form
 * @param {number} by
 */
export function focusNextControl(form, by) {
  const shown = all(form, controls).filter((control) => control.checkVisibility());
  const next = shown[shown.findIndex((control) => control === document.activeElement) + by];
  if (next) reveal(next);
}

/**
 * Opens all that hides a control, and gives it the focus.
 * @param {HTMLElement} control
 */
export function reveal(control) {
  unhide(control);
  control.focus();
  if (control instanceof HTMLTextAreaElement) control.setSelectionRange(control.value.length, control.value.length);
  if (control.isContentEditable) getSelection()?.collapse(control, control.childNodes.length);
  return control;
}

/** @param {Element} element */
export function unhide(element) {
  for (let hidden; (hidden = element.closest(".inside[hidden], .details[hidden]")); ) {
    if (hidden.matches(".details")) toggleDetails(/** @type {HTMLElement} */ (hidden.closest("[data-item]")), false);
    else toggleFold(need(hidden.parentElement ?? hidden, "[data-fold]"));
  }
}

/** @param {HTMLElement} button */
export function toggleFold(button) {
  const inside = need(button.closest("[data-print]") ?? button, ":scope > .inside");
  inside.hidden = !inside.hidden;
  button.ariaExpanded = String(!inside.hidden);
}

/** @param {HTMLElement} item */
export function toggleDetails(item, focus = true) {
  const own = (/** @type {string} */ selector) => all(item, selector).filter((element) => element.closest("[data-item]") === item);
  for (const details of own(".details")) {
    details.hidden = !details.hidden;
    for (const button of own("[data-details]")) button.ariaExpanded = String(!details.hidden);
    if (focus && !details.hidden) reveal(all(details, controls)[0]);
  }
}

/**
 * Replaces the fields, and leaves open or closed what was so before.
 * @param {HTMLElement} form
 * @param {() => void} replace
 */
export function keepFolds(form, replace) {
  const folds = () => all(form, "[data-fold]").map((button) => ({ button, print: button.closest("[data-print]")?.getAttribute("data-print") }));
  const hasDetails = () => form.querySelector(".parts > .details:not([hidden])") !== null;
  const [before, hadDetails] = [new Map(folds().map(({ button, print }) => [print, button.ariaExpanded])), hasDetails()];
  replace();
  for (const { button, print } of folds()) if ((before.get(print) ?? button.ariaExpanded) !== button.ariaExpanded) toggleFold(button);
  if (hadDetails) toggleDetails(need(form, ".parts"), false);
}
