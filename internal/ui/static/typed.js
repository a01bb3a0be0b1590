import { all } from "./dom.js";
import { me } from "./text.js";

/**
 * Keeps what is typed into a form through a reload or a new login, for as long as the tab lives.
 * @param {HTMLFormElement} form
 * @param {string} name tells the form from others
 * @returns {() => void} what forgets it
 */
export function keepTyped(form, name) {
  const key = `typed ${me} ${name}`;
  const fields = /** @type {HTMLInputElement[]} */ (all(form, "textarea, input:not([type]), [name=template]"));
  const stateOf = (/** @type {HTMLInputElement} */ field) => (field.type === "radio" ? field.checked : field.value === field.defaultValue ? null : field.value);
  const quietly = (/** @type {() => void} */ useStorage) => {
    try {
      useStorage();
    } catch {
      // Storage is full or forbidden, and the form works without it.
    }
  };
  quietly(() => {
    /** @type {(string | boolean | null)[]} */
    const kept = JSON.parse(sessionStorage.getItem(key) ?? "[]");
    for (const [i, state] of kept.entries()) {
      if (typeof state === "string") fields[i].value = state;
      else if (state) fields[i].checked = true;
    }
  });
  form.addEventListener("input", () => quietly(() => sessionStorage.setItem(key, JSON.stringify(fields.map(stateOf)))));
  return () => quietly(() => sessionStorage.removeItem(key));
}
