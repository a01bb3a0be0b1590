import { all, need, within } from "./dom.js";
import { request } from "./request.js";
import { addRow, changed } from "./rows.js";
import { enableFindings } from "./synset_findings.js";

/** The twin of numberedLiteral in package wordnet. */
const numbered = /^(.*\S):(\d[\d.]*|x)$/;

/** Makes the literals of every synset's form work. Enter turns what is typed into their box into one. */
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
  enableOrdering();
  enableDetails();
  enableFindings();
}

function enableOrdering() {
  document.addEventListener("click", (event) => {
    const button = within(event, "[data-shift]");
    if (button) shift(button, Number(button.dataset.shift));
  });
  document.addEventListener("keydown", (event) => {
    const field = within(event, ".chip > input");
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!field || !step || !event.altKey || !field.closest(".chip")?.querySelector("[data-shift]:enabled")) return;
    event.preventDefault();
    shift(field, step);
  });
}

/**
 * Moves a literal by moving its neighbour, so that the focus stays where it is.
 * @param {HTMLElement} control
 * @param {number} step
 */
function shift(control, step) {
  const chip = control.closest(".chip");
  const neighbour = step < 0 ? chip?.previousElementSibling : chip?.nextElementSibling;
  if (!chip || !neighbour?.matches(".chip")) return;
  if (step < 0) chip.after(neighbour);
  else chip.before(neighbour);
  changed(chip);
}

/** The note and links of a literal cover the fields below, so they close when they are left. */
function enableDetails() {
  for (const type of ["focusin", "mousedown"]) {
    document.addEventListener(type, (event) => {
      for (const details of all(document, ".literal[open]")) if (details !== within(event, ".literal")) details.removeAttribute("open");
    });
  }
  document.addEventListener("keydown", (event) => {
    const details = within(event, ".literal[open]");
    if (!details || event.key !== "Escape" || event.defaultPrevented) return;
    event.preventDefault();
    details.removeAttribute("open");
    need(details, "summary").focus();
  }, { capture: true });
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
