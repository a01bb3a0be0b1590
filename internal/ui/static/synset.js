import { need, within } from "./dom.js";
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
}

/** @param {HTMLInputElement} box */
async function addLiteral(box) {
  const typed = box.value.trim();
  const [, word, number] = numbered.exec(typed) ?? ["", typed, ""];
  const chip = addRow(box);
  const [wordField, senseField] = ["word", "sense"].map((name) => /** @type {HTMLInputElement} */ (need(chip, `[name=${name}]`)));
  [wordField.value, senseField.value, box.value] = [word, number, ""];
  changed(box);
  if (number || !box.form) return;
  const pos = String(new FormData(box.form).get("pos"));
  const reply = await request(`${box.dataset.suggest}?${new URLSearchParams({ field: "sense", word, pos })}`);
  senseField.value ||= reply.text ?? "";
  changed(box);
}
