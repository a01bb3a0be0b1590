import { offer } from "./combobox.js";
import { all, need, within } from "./dom.js";

/** @param {import("./bench.js").Bench | null} bench */
export function enableKeys(bench) {
  document.addEventListener("keydown", (event) => {
    const command = event.defaultPrevented || event.isComposing ? undefined : commandFor(event, bench?.active ?? null);
    if (command) {
      event.preventDefault();
      command();
    }
  });
  document.addEventListener("click", (event) => {
    const opener = within(event, "[data-open]");
    if (opener) openDialog(opener.dataset.open ?? "");
    for (const menu of all(document, ".menu[open]")) if (menu !== within(event, ".menu")) menu.removeAttribute("open");
  });
  need(document, "#palette").addEventListener("choose", (event) => location.assign(within(event, "li")?.dataset.value ?? "/"));
}

/**
 * @param {KeyboardEvent} event
 * @param {import("./panel.js").Panel | null} panel
 * @returns {(() => unknown) | undefined}
 */
function commandFor(event, panel) {
  const key = event.key?.toLowerCase();
  if (within(event, "dialog[open]")) return undefined;
  // AltGr, with which many keyboards type / and ?, can arrive as Ctrl and Alt.
  if ((event.ctrlKey || event.metaKey) && !event.altKey) {
    return { k: () => openDialog("palette"), s: panel?.pane.editor ? () => panel.pane.save() : undefined }[key];
  }
  if (key === "escape") return () => leave(panel);
  if (event.target === panel?.searchBox && key === "arrowdown") return () => panel.step(1);
  if (within(event, "input, textarea, select, [role=textbox]") || (event.altKey && !event.ctrlKey && /^[a-z]+$/.test(key))) return undefined;
  if (key === "?") return () => openDialog("keys");
  return panel ? panelCommand(event, key, panel) : undefined;
}

/**
 * @param {KeyboardEvent} event
 * @param {string} key
 * @param {import("./panel.js").Panel} panel
 */
function panelCommand(event, key, panel) {
  const scrolls = within(event, ".body, .editor, .menu");
  /** @type {Record<string, false | (() => unknown)>} */
  const commands = {
    "/": () => {
      panel.searchBox.focus();
      panel.searchBox.select();
    },
    arrowdown: !scrolls && (() => panel.step(1)),
    arrowup: !scrolls && (() => panel.step(-1)),
    "[": () => focusNext(panel, -1),
    "]": () => focusNext(panel, 1),
    e: panel.canEdit && panel.address.has("entry") && (() => panel.pane.edit()),
  };
  return commands[key] || undefined;
}

/**
 * @param {import("./panel.js").Panel} panel
 * @param {number} by
 */
function focusNext(panel, by) {
  const { panels } = panel.bench;
  panels.at((panels.indexOf(panel) + by) % panels.length)?.pane.element.focus();
}

/** @param {import("./panel.js").Panel | null} panel */
function leave(panel) {
  const [menu] = all(document, ".menu[open]");
  if (menu) {
    menu.removeAttribute("open");
    need(menu, "summary").focus();
  } else if (panel?.pane.isEngaged && document.activeElement !== panel.searchBox) {
    panel.open({ entry: panel.pane.key }, { focus: true });
  } else {
    panel?.pane.element.focus();
  }
}

/** @param {string} id */
function openDialog(id) {
  /** @type {HTMLDialogElement} */
  const dialog = need(document, `#${id}`);
  dialog.showModal();
  for (const box of all(dialog, ".combobox")) {
    /** @type {HTMLInputElement} */ (need(box, "input")).select();
    offer(box);
  }
}
