import { all, need, within } from "./dom.js";

/** @type {{ row: HTMLElement, pane: Element } | null} */
let dragged = null;

/** Lets a subtree be moved by dragging it, or by picking its new hypernym. */
export function enableMoving() {
  document.addEventListener("dragstart", (event) => {
    const [row, pane] = [within(event, "[role=treeitem][draggable]"), within(event, ".pane")];
    dragged = row && pane && { row, pane };
    if (!row || !event.dataTransfer) return;
    event.dataTransfer.effectAllowed = "move";
    event.dataTransfer.setData("text/plain", need(row, ".words").textContent);
  });
  document.addEventListener("dragover", (event) => {
    const target = targetOf(event);
    mark(target);
    if (target) event.preventDefault();
  });
  document.addEventListener("drop", (event) => {
    const target = targetOf(event);
    if (!target || !dragged) return;
    event.preventDefault();
    target.dispatchEvent(new Event("receive", { bubbles: true }));
    move(dragged.pane, dragged.row, target.dataset.key ?? "");
    endDrag();
  });
  document.addEventListener("dragend", endDrag);
}

function endDrag() {
  mark(null);
  dragged = null;
}

/** @param {DragEvent} event */
function targetOf(event) {
  const target = within(event, "[role=treeitem], .paths [data-key]");
  if (!target || !dragged?.pane.contains(target)) return null;
  const { key, above } = dragged.row.dataset;
  return [key, above].includes(target.dataset.key) ? null : target;
}

/** @param {HTMLElement | null} target */
function mark(target) {
  for (const old of all(dragged?.pane ?? document, "[data-receiving]")) delete old.dataset.receiving;
  if (target) target.dataset.receiving = "";
}

/**
 * Asks for the new hypernym of a row.
 * @param {HTMLElement | undefined} row
 */
export function pickHypernym(row) {
  const pane = row?.closest(".pane");
  const template = pane?.querySelector("[data-subtree] + template");
  if (!row || !pane || !(template instanceof HTMLTemplateElement)) return;
  /** @type {HTMLDialogElement} */
  const dialog = need(document.importNode(template.content, true), "dialog");
  need(dialog, "[data-subject]").append(need(row, ".words").cloneNode(true));
  need(dialog, row.dataset.above ? "[data-all]" : "[data-one]").remove();
  dialog.addEventListener("choose", (event) => {
    dialog.close();
    move(pane, row, within(event, "li")?.dataset.value ?? "");
  });
  dialog.addEventListener("close", () => dialog.remove());
  // Outside the pane, it outlasts a refresh after somebody's save.
  pane.after(dialog);
  dialog.showModal();
}

/**
 * @param {Element} pane
 * @param {HTMLElement} row
 * @param {string} to
 */
function move(pane, row, to) {
  const form = pane.querySelector("[data-subtree]");
  if (!(form instanceof HTMLFormElement)) return;
  for (const [name, value] of Object.entries({ synset: row.dataset.key, from: row.dataset.above, to })) {
    need(form, `[name=${name}]`).setAttribute("value", value ?? "");
  }
  form.requestSubmit();
}
