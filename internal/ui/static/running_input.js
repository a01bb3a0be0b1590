import { within } from "./dom.js";
import { draw, runsOf } from "./runs.js";

const runsType = "application/x-lexarium-runs";

/**
 * Mends what a browser does badly in a generated form's texts: marks are cut and pasted with their words,
 * typing can leave a mark, and what XML cannot hold is not pasted.
 * @param {HTMLFormElement} form
 * @param {(field: HTMLElement) => void} onMarksPasted
 */
export function improveInput(form, onMarksPasted) {
  for (const type of /** @type {const} */ (["copy", "cut"])) form.addEventListener(type, copyMarks);
  form.addEventListener("paste", (event) => paste(event, onMarksPasted));
  form.addEventListener("beforeinput", typeBesideMark);
}

/** @param {ClipboardEvent} event */
function copyMarks(event) {
  const [field, range] = [within(event, ".running"), getSelection()?.getRangeAt(0).cloneRange()];
  if (!field || !range || range.collapsed || !event.clipboardData) return;
  for (let mark; (mark = markAround(range.commonAncestorContainer))?.textContent === range.toString() && range.startContainer !== mark?.parentNode; ) {
    range.selectNode(/** @type {Element} */ (mark));
  }
  const runs = runsOf(range.cloneContents(), true);
  if (runs.every((run) => run.text)) return;
  event.preventDefault();
  event.clipboardData.setData("text/plain", range.toString());
  event.clipboardData.setData(runsType, JSON.stringify(runs));
  if (event.type === "cut") document.execCommand("delete");
}

/**
 * @param {ClipboardEvent} event
 * @param {(field: HTMLElement) => void} onMarksPasted
 */
function paste(event, onMarksPasted) {
  const [field, runs, plain] = [within(event, ".running"), event.clipboardData?.getData(runsType), event.clipboardData?.getData("text/plain") ?? ""];
  // Word processors and PDF readers put these in for breaks and hyphens.
  const storable = plain.replace(/[\v\f]/g, " ").replace(/[^\P{Cc}\t\n\r\x7f-\x9f]/gu, "");
  if (field?.isContentEditable && runs) {
    event.preventDefault();
    insert(field, getSelection()?.getRangeAt(0), draw(JSON.parse(runs)));
    onMarksPasted(field);
  } else if (storable !== plain || (field && /[\n\r]/.test(plain))) {
    event.preventDefault();
    document.execCommand("insertText", false, field ? storable.replace(/\s*[\n\r]\s*/g, " ") : storable);
  }
}

/**
 * A space or a stop after a mark, and anything before one that begins the field, goes outside it.
 * @param {InputEvent} event
 */
function typeBesideMark(event) {
  const [field, selection] = [within(event, ".running"), getSelection()];
  if (!field || event.inputType !== "insertText" || !event.data || !selection?.isCollapsed || event.defaultPrevented) return;
  const range = selection.getRangeAt(0).cloneRange();
  const isAtStart = textBefore(range, field) === "";
  let outermost = null;
  for (let mark = markAround(range.startContainer); mark; mark = markAround(mark.parentNode)) {
    if (isAtStart || (/^[\s.,;:!?)]/.test(event.data) && textBefore(range, mark) === mark.textContent)) outermost = mark;
  }
  if (!outermost) return;
  event.preventDefault();
  range.selectNode(outermost);
  range.collapse(isAtStart);
  insert(field, range, [event.data]);
}

/** @param {Node | null} node */
function markAround(node) {
  return (node instanceof Element ? node : node?.parentElement)?.closest(".running .mark") ?? null;
}

/**
 * @param {Range} caret
 * @param {Node} container
 */
function textBefore(caret, container) {
  const before = caret.cloneRange();
  before.setStart(container, 0);
  return before.toString();
}

/**
 * @param {HTMLElement} field
 * @param {Range | undefined} range
 * @param {(Node | string)[]} content
 */
function insert(field, range, content) {
  const fragment = new DocumentFragment();
  fragment.append(...content);
  const last = fragment.lastChild;
  range?.deleteContents();
  range?.insertNode(fragment);
  getSelection()?.collapse(last, last instanceof Text ? last.length : last?.childNodes.length);
  field.dispatchEvent(new InputEvent("input", { bubbles: true }));
}
