import { all, need, within } from "./dom.js";
import { Latest } from "./request.js";

const latest = new Latest();
let lastID = 0;

/** Makes every ui.Combobox work. A choice is announced by a "choose" event on its option. */
export function enableComboboxes() {
  document.addEventListener("input", (event) => {
    const box = within(event, ".combobox");
    if (box) offer(box);
  });
  document.addEventListener("keydown", press, { capture: true });
  document.addEventListener("mousedown", (event) => within(event, "[role=listbox]") && event.preventDefault()); // keeps the focus
  document.addEventListener("click", (event) => choose(within(event, "[role=option][data-value]")));
  document.addEventListener("focusout", (event) => {
    const box = within(event, ".combobox");
    if (box) close(box);
  });
}

/**
 * Loads the choices for what is typed.
 * @param {HTMLElement} box
 */
export async function offer(box) {
  /** @type {HTMLInputElement} */
  const input = need(box, "input");
  const list = need(box, "[role=listbox]");
  box.ariaBusy = "true";
  const reply = await latest.request(`${box.dataset.source}?${new URLSearchParams({ q: input.value })}`);
  if (!reply) return;
  box.ariaBusy = null;
  if (reply.error || document.activeElement !== input) return;
  list.innerHTML = reply.html ?? "";
  list.id ||= `choices-${++lastID}`;
  list.hidden = false;
  all(list, "li").forEach((option, i) => (option.id = `${list.id}-${i}`));
  input.setAttribute("aria-controls", list.id);
  input.ariaExpanded = "true";
  list.scrollIntoView({ block: "nearest" });
  highlight(box, 0);
}

/** @param {HTMLElement} box */
function close(box) {
  const input = need(box, "input");
  need(box, "[role=listbox]").hidden = true;
  input.ariaExpanded = "false";
  input.removeAttribute("aria-activedescendant");
}

/**
 * @param {HTMLElement} box
 * @param {number} index
 */
function highlight(box, index) {
  const options = all(box, "[data-value]");
  const chosen = options.at(index % options.length);
  for (const option of options) option.ariaSelected = String(option === chosen);
  chosen?.scrollIntoView({ block: "nearest" });
  need(box, "input").setAttribute("aria-activedescendant", chosen?.id ?? "");
}

/** @param {KeyboardEvent} event */
async function press(event) {
  const box = within(event, ".combobox");
  if (!box || event.isComposing) return;
  const open = !need(box, "[role=listbox]").hidden;
  const selected = () => all(box, "[data-value]").findIndex((option) => option.ariaSelected === "true");
  if (event.key === "ArrowDown" || event.key === "ArrowUp") {
    event.preventDefault();
    if (open) highlight(box, selected() + (event.key === "ArrowDown" ? 1 : -1));
    else offer(box);
  } else if (event.key === "Enter") {
    event.preventDefault();
    // A quick typist's Enter is meant for the choices that are still on their way.
    if (box.ariaBusy) await offer(box);
    else if (!open) return;
    choose(all(box, "[data-value]")[selected()]);
  } else if (event.key === "Escape" && open && !box.closest("dialog")) {
    event.preventDefault();
    close(box);
  }
}

/** @param {HTMLElement | null | undefined} option */
function choose(option) {
  option?.dispatchEvent(new Event("choose", { bubbles: true }));
}
