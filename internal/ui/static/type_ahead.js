import { make, within } from "./dom.js";
import { text } from "./text.js";

/**
 * Catches what is typed while an editor is on its way, which would be lost or run as shortcuts.
 * @returns {() => string} stops, and gives the text
 */
export function catchTyping() {
  let typed = "";
  const listener = (/** @type {KeyboardEvent} */ event) => {
    // AltGr, with which many letters are typed, can arrive as Ctrl and Alt.
    if (within(event, "input, textarea, select, [role=textbox], dialog") || event.metaKey || (event.ctrlKey && !event.altKey)) return;
    if (event.key === "Backspace") typed = [...typed].slice(0, -1).join("");
    else if (event.key === "Enter" && typed) typed += "\n";
    else if ([...event.key].length === 1) typed += event.key;
    else return;
    event.preventDefault();
  };
  addEventListener("keydown", listener, { capture: true });
  return () => {
    removeEventListener("keydown", listener, { capture: true });
    return typed;
  };
}

/**
 * Is {@link catchTyping} for when a field has the focus. It takes that into an unseen field, which also gets what is
 * pasted, or comes from dead keys and input methods.
 * @param {(event: KeyboardEvent) => boolean} isCommand
 * @returns {() => (string | KeyboardEvent)[]} stops, and gives the texts and the commands between them
 */
export function holdTyping(isCommand) {
  const holder = make("textarea", { className: "unseen", ariaLabel: text("oneMoment") });
  /** @type {(string | KeyboardEvent)[]} */
  const held = [];
  holder.addEventListener("keydown", (event) => {
    if (!isCommand(event)) return;
    event.preventDefault();
    held.push(holder.value, event);
    holder.value = "";
  });
  document.body.prepend(holder);
  holder.focus({ preventScroll: true });
  return () => {
    holder.remove();
    return [...held, holder.value].filter(Boolean);
  };
}
