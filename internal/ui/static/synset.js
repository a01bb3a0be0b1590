import { all, need, within } from "./dom.js";
import { request } from "./request.js";
import { addRow, changed } from "./rows.js";

/** The twin of numberedLiteral in package wordnet. */
const numbered = /^(.*\S):(\d[\d.]*|x)$/;

/** Makes Enter turn what is typed into the box of literals into a literal. */
export function enableLiterals() {
  document.addEventListener("keydown", (event) => {
    const box = within(event, "[name=new-literal]");
    if (event.key === "Enter" && !event.isComposing && box instanceof HTMLInputElement && box.value.trim()) addLiteral(box);
  });
  // A number that was offered holds only for its word and part of speech.
  document.addEventListener("change", (event) => {
    const scope = within(event, "[name=pos]")?.closest("form") ?? within(event, "[name=word]")?.closest(".chip");
    for (const field of scope ? all(scope, "[data-offered]") : []) offerSense(/** @type {HTMLInputElement} */ (field));
  });
}

/** @param {HTMLInputElement} box */
function addLiteral(box) {
  const typed = box.value.trim();
  const [, word, number] = numbered.exec(typed) ?? ["", typed, ""];
  const chip = addRow(box);
  const [wordField, senseField] = ["word", "sense"].map((name) => /** @type {HTMLInputElement} */ (need(chip, `[name=${name}]`)));
  [wordField.value, senseField.value, box.value] = [word, number, ""];
  changed(box);
  if (number) return;
  senseField.dataset.offered = "";
  offerSense(senseField);
}

/**
 * Fills in the next free sense number, unless the user has typed their own.
 * @param {HTMLInputElement} field
 */
async function offerSense(field) {
  const [form, chip] = [field.form, field.closest(".chip")];
  if (!form || !chip) return;
  const valueOf = (/** @type {ParentNode} */ root, /** @type {string} */ name) => /** @type {HTMLInputElement} */ (need(root, `[name=${name}]`)).value;
  const question = () => new URLSearchParams({ field: "sense", word: valueOf(chip, "word"), pos: valueOf(form, "pos") }).toString();
  const asked = question();
  const reply = await request(`${need(form, "[data-suggest]").dataset.suggest}?${asked}`);
  if (reply.error || asked !== question() || field.value !== field.dataset.offered) return;
  field.value = field.dataset.offered = reply.text ?? "";
  changed(field);
}
