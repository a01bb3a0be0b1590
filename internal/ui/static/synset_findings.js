import { all, make, need, within } from "./dom.js";
import { Latest, fieldsOf } from "./request.js";
import { changed } from "./rows.js";

const typingPause = 300;

/** @type {WeakMap<HTMLFormElement, { latest: Latest, timer: number }>} */
const checks = new WeakMap();
/** @type {WeakMap<Element, HTMLElement>} the field that each finding stands at */
const fields = new WeakMap();

/** Keeps the findings of the checks at the fields of every synset's form. */
export function enableFindings() {
  const follow = (/** @type {Event} */ event) => checkSoon(within(event, "form.editor"));
  // A change that was not typed does not bubble.
  document.addEventListener("input", follow, { capture: true });
  document.addEventListener("shown", (event) => checkSoon(within(event, ".pane")?.querySelector("form.editor")));
  document.addEventListener("click", (event) => mend(within(event, "[data-finding] button")));
  for (const form of all(document, "form.editor")) checkSoon(form);
}

/** @param {Element | null | undefined} form */
function checkSoon(form) {
  const url = form?.querySelector("[data-checked-at]")?.getAttribute("data-checked-at");
  if (!url || !(form instanceof HTMLFormElement)) return;
  const check = checks.get(form) ?? { latest: new Latest(), timer: 0 };
  checks.set(form, check);
  check.latest.cancel(); // it counts the rows of an earlier state
  clearTimeout(check.timer);
  check.timer = setTimeout(async () => {
    const reply = form.isConnected ? await check.latest.request(url, { method: "POST", body: fieldsOf(form) }) : null;
    if (reply && !reply.error) show(form, all(make("template", { innerHTML: reply.html ?? "" }).content, "[data-finding]"));
  }, typingPause);
}

/**
 * A finding that stands there already stays, so that it keeps the focus and is not read out twice.
 * @param {HTMLFormElement} form
 * @param {HTMLElement[]} findings
 */
function show(form, findings) {
  const stale = new Set(all(form, "[data-finding]"));
  for (const finding of findings.reverse()) {
    const field = all(form, `[name="${finding.dataset.finding}"]:enabled`)[Number(finding.dataset.index)] ?? need(form, "[data-checked-at]");
    const twin = [...stale].find((old) => old.innerHTML === finding.innerHTML && fields.get(old) === field);
    if (twin) stale.delete(twin);
    else (field.closest(".chips") ?? field.closest(".fold:not([open])") ?? field.closest("[data-row]") ?? field).after(finding);
    fields.set(finding, field);
  }
  for (const old of stale) old.remove();
}

/** @param {HTMLElement | null} button */
function mend(button) {
  const finding = button?.closest("[data-finding]");
  const field = finding && fields.get(finding);
  const row = field?.closest("[data-row]");
  if (!button || !finding || !field || !row) return;
  const remove = row.querySelector(":scope > [data-remove]");
  if (button.dataset.sense) /** @type {HTMLInputElement} */ (need(row, "[name=sense]")).value = button.dataset.sense;
  else if (!remove) /** @type {HTMLTextAreaElement} */ (field).value = "";
  field.focus();
  if (!button.dataset.sense && remove instanceof HTMLElement) remove.click();
  finding.remove();
  changed(field);
}
