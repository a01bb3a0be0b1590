import { all, make, within } from "./dom.js";
import { text } from "./text.js";

/** @typedef {import("./parts.js").Step} Step */
/** @typedef {{ label: string, keys?: string, step: Step }} Choice */

/**
 * Shows a menu beside a control, which typing narrows down.
 * @param {HTMLElement} opener
 * @param {Choice[]} own the choices that need no server
 * @param {Promise<import("./request.js").Reply>} further
 * @returns {Promise<Step | null>} null if it was left without a choice
 */
export function chooseStep(opener, own, further) {
  const list = make("div", { role: "listbox", id: "part-choices", ariaLabel: text("choices"), tabIndex: -1 }, ...own.map(option));
  const box = make("input", { className: "field", role: "combobox", placeholder: text("narrow"), ariaLabel: text("narrow"), ariaExpanded: "true", autocomplete: "off" });
  const nothing = make("p", { className: "soft", hidden: true }, text("noChoice"));
  const dialog = make("dialog", { className: "part-menu", ariaLabel: text("choices") }, box, list, nothing);
  box.setAttribute("aria-controls", list.id);
  document.body.append(dialog);
  dialog.showModal();
  place(dialog, opener);

  const narrow = () => (nothing.hidden = filter(list, box));
  const loaded = further.then((reply) => {
    list.insertAdjacentHTML("afterbegin", reply.html ?? "");
    if (reply.error) nothing.textContent = reply.error;
    narrow();
  });
  return new Promise((resolve) => {
    /** @param {HTMLElement | null | undefined} chosen */
    const close = (chosen) => {
      dialog.close();
      dialog.remove();
      resolve(chosen ? { ...chosen.dataset } : null);
    };
    box.addEventListener("input", narrow);
    dialog.addEventListener("cancel", () => close(null));
    dialog.addEventListener("click", (event) => (event.target === dialog || within(event, "[role=option]")) && close(within(event, "[role=option]")));
    dialog.addEventListener("keydown", async (event) => {
      const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (event.isComposing || (!by && event.key !== "Enter")) return;
      event.preventDefault();
      await loaded; // a quick typist's keys are meant for the choices that are on their way
      const options = shown(list);
      const at = options.findIndex((choice) => choice.ariaSelected === "true");
      if (by) highlight(list, box, options.at((at + by) % options.length));
      else if (at >= 0) close(options[at]);
    });
  });
}

/**
 * Gives what an item's own buttons do, for those who use the keyboard.
 * @param {HTMLElement} item
 * @param {string} on its address now
 * @returns {Choice[]}
 */
export function ownSteps(item, on) {
  const { up, down, removable } = item.dataset;
  const hasDetails = all(item, ".details").some((details) => details.closest("[data-item]") === item);
  const isMark = item.matches(".marked[data-removable]");
  return [
    up && { label: text("moveUp"), keys: "Alt Shift ↑", step: { verb: "before", on, object: up } },
    down && { label: text("moveDown"), keys: "Alt Shift ↓", step: { verb: "after", on, object: down } },
    isMark && { label: text("unmark"), step: { verb: "unmark", on } },
    removable !== undefined && { label: text("remove"), step: { verb: "remove", on } },
    hasDetails && { label: text("details"), step: { verb: "details", on: item.dataset.item } },
  ].filter((choice) => typeof choice === "object");
}

/** @param {Choice} choice */
function option({ label, keys, step }) {
  const element = make("div", { role: "option" }, make("span", {}, label), ...(keys ? [make("kbd", { className: "end" }, keys)] : []));
  Object.assign(element.dataset, step);
  return element;
}

/**
 * @param {HTMLElement} dialog
 * @param {HTMLElement} opener
 */
function place(dialog, opener) {
  const [{ left, top, bottom }, margin, height] = [opener.getBoundingClientRect(), 8, 380];
  dialog.style.left = `${Math.max(margin, Math.min(left, innerWidth - dialog.offsetWidth - margin))}px`;
  const above = bottom + height > innerHeight && top > innerHeight - bottom;
  dialog.style[above ? "bottom" : "top"] = `${above ? innerHeight - top + 4 : bottom + 4}px`;
  dialog.style.maxHeight = `${Math.min(height, (above ? top : innerHeight - bottom) - margin)}px`;
}

/** @param {HTMLElement} list */
function shown(list) {
  return all(list, "[role=option]:not([hidden])");
}

/** @param {string | null | undefined} words */
function bare(words) {
  return (words ?? "").normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();
}

/**
 * Keeps the choices whose label or help has what is typed, and highlights the likeliest.
 * @param {HTMLElement} list
 * @param {HTMLInputElement} box
 * @returns {boolean} whether any is left
 */
function filter(list, box) {
  const typed = bare(box.value);
  for (const choice of all(list, "[role=option]")) choice.hidden = !bare(choice.textContent).includes(typed);
  const options = shown(list);
  for (const group of all(list, "[role=group]")) group.hidden = !options.some((choice) => group.contains(choice));
  const label = (/** @type {HTMLElement} */ choice) => bare(choice.firstElementChild?.textContent);
  highlight(list, box, options.find((choice) => label(choice) === typed) ?? options.find((choice) => label(choice).startsWith(typed)) ?? options[0]);
  list.hidden = options.length === 0;
  return !list.hidden;
}

/**
 * @param {HTMLElement} list
 * @param {HTMLElement} box
 * @param {HTMLElement | undefined} chosen
 */
function highlight(list, box, chosen) {
  all(list, "[role=option]").forEach((choice, i) => Object.assign(choice, { id: `${list.id}-${i}`, ariaSelected: String(choice === chosen) }));
  chosen?.scrollIntoView({ block: "nearest" });
  box.setAttribute("aria-activedescendant", chosen?.id ?? "");
}
