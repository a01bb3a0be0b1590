import { all, need, within } from "./dom.js";
import { Latest } from "./request.js";
import { Source } from "./source.js";
import { keepTyped } from "./typed.js";
import { clearFaults, showFault, upload } from "./upload.js";

const sheet = need(document, "#new");
/** @type {HTMLFormElement} */
const form = need(sheet, "form");
const input = (/** @type {string} */ selector) => /** @type {HTMLInputElement} */ (need(form, selector));
const [code, text, plan] = [input("[name=code]"), input("[name=schema]"), need(form, "[data-plan]")];
const schemaFile = input("[data-start=schema] [name=schema-file]");
const forget = keepTyped(form, "new");
const source = new Source(need(form, "textarea"));
const [codes, plans] = [new Latest(), new Latest()];
let pause = 0;

/** Shows the fields of the chosen start and template. The other starts send nothing. */
function showChoice() {
  const [start, template] = [input("[name=start]:checked").value, input("[name=template]:checked").value];
  for (const fields of all(form, "[data-start]")) fields.toggleAttribute("disabled", (fields.hidden = fields.dataset.start !== start));
  for (const sample of all(form, "[data-template]")) sample.hidden = sample.dataset.template !== template;
  history.replaceState(history.state, "", start === "template" ? "/new" : `/new?start=${start}`);
}

/** An empty code stands for the suggestion, so one that is late does no harm. */
async function suggestCode() {
  const name = input("[name=name]").value.trim();
  const reply = await codes.request(`/new/code?${new URLSearchParams({ name })}`);
  if (reply) code.placeholder = name ? (reply.text ?? "") : "";
}

/** Asks what would be made of the schema, with the choices made so far. */
async function showPlan() {
  if (text.matches(":disabled") || (!text.value.trim() && !schemaFile.value)) return;
  const reply = await plans.request("/new/plan", { method: "POST", body: new FormData(form) });
  if (reply?.error) refuse(reply);
  if (!reply?.html) return;
  const hadFocus = plan.contains(document.activeElement);
  plan.innerHTML = reply.html;
  if (hadFocus) need(plan, "select").focus();
}

/** @param {HTMLElement} changed */
function changeSchema(changed) {
  // The text stays, but counts only while there is no file.
  if (changed === text) schemaFile.value = "";
  plans.cancel();
  plan.replaceChildren();
  source.showFaults([]);
  clearFaults(form);
  clearTimeout(pause);
  pause = setTimeout(showPlan, changed === text ? 500 : 0);
}

/**
 * @param {Partial<import("./request.js").Reply>} reply
 * @returns {() => void} what takes the user to the fault
 */
function refuse(reply) {
  const { field, line, column, error = "" } = reply;
  if (field !== "schema" || !line) {
    const control = showFault(form, reply);
    return () => control?.focus();
  }
  source.showFaults([{ line, column, message: error }]);
  return () => source.goTo(line, column);
}

async function create() {
  clearTimeout(pause);
  plans.cancel();
  clearFaults(form);
  const fields = new FormData(form);
  const file = fields.get("file");
  if (file instanceof File) {
    const { limit, tooLarge } = input("[name=file]").dataset;
    if (file.size > Number(limit)) return refuse({ field: "file", error: tooLarge })();
    // The server imports it as it comes, and must know all else by then.
    fields.delete("file");
    fields.append("file", file);
  }
  const reply = await upload(form, fields);
  if (!reply) return;
  if (reply.error) return refuse(reply)();
  forget();
  if (reply.location) return location.assign(reply.location);
  // So the report is there again after a look at one of its entries.
  history.replaceState({ report: reply.html }, "");
  showReport();
}

function showReport() {
  sheet.innerHTML = history.state.report;
  need(sheet, "h1").focus();
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  create();
});
form.addEventListener("input", (event) => {
  const field = within(event, "[name]");
  if (!field) return;
  clearFaults(field.closest("[data-field]") ?? form);
  if (field === text || field === schemaFile) changeSchema(field);
  if (field.matches("[type=radio]")) showChoice();
  if (field.matches("[name=name]")) suggestCode();
  if (field.matches("[data-plan] [name=entry]")) for (const choice of all(plan, "select:not([name=entry])")) choice.setAttribute("disabled", "");
  if (field.matches("[data-plan] [name=entry], [name=start]")) showPlan();
});

if (history.state?.report) {
  showReport();
} else {
  showChoice();
  showPlan();
  if (input("[name=name]").value) suggestCode();
}
