import { all, within } from "./dom.js";

/**
 * Lets a part be dragged by its grip: among its siblings, or into another part like the one that it is in.
 * @param {HTMLElement} form
 * @param {(step: import("./parts.js").Step) => void} take
 */
export function enableDragging(form, take) {
  /** @type {HTMLElement | null} */
  let dragged = null;
  const clear = () => all(form, "[data-drop-side]").forEach((item) => delete item.dataset.dropSide);

  form.addEventListener("dragstart", (event) => {
    dragged = within(event, ".grip") && within(event, "[data-item]");
    if (!dragged || !event.dataTransfer) return;
    // As text, it would be typed into the field that it is dropped on.
    event.dataTransfer.setData("application/x-lexarium-part", "");
    event.dataTransfer.setDragImage(dragged, 12, 12);
    event.dataTransfer.effectAllowed = "move";
  });
  for (const type of /** @type {const} */ (["dragenter", "dragover", "drop"])) {
    form.addEventListener(type, (event) => {
      const target = dragged && targetOf(event, dragged);
      clear();
      if (!target) return;
      event.preventDefault();
      const { top, height } = target.getBoundingClientRect();
      const side = event.clientY < top + height / 2 ? "before" : "after";
      if (type === "drop") take({ verb: side, on: dragged?.dataset.item, object: target.dataset.item });
      else target.dataset.dropSide = side;
    });
  }
  form.addEventListener("dragend", () => {
    dragged = null;
    clear();
  });
}

/** @param {Element} item */
function around(item) {
  return /** @type {HTMLElement | null | undefined} */ (item.parentElement?.closest("[data-item]"));
}

/**
 * @param {DragEvent} event
 * @param {HTMLElement} dragged
 */
function targetOf(event, dragged) {
  const sort = (/** @type {HTMLElement | null | undefined} */ item) => item?.dataset.label?.replace(/ \d+$/, "");
  for (let item = within(event, "[data-item]") ?? undefined; item; item = around(item) ?? undefined) {
    if (!dragged.contains(item) && !item.dataset.item?.includes("@") && sort(around(item)) === sort(around(dragged))) return item;
  }
  return null;
}
