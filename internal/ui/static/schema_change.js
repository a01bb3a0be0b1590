import { need, within } from "./dom.js";
import { Source } from "./source.js";
import { keepTyped } from "./typed.js";
import { clearFaults, showFault, upload } from "./upload.js";

const page = need(document, "#schema");
/** @type {HTMLFormElement} */
const form = need(page, "[data-try]");
/** @type {HTMLTextAreaElement} */
const text = need(form, "textarea");
/** @type {HTMLInputElement} */
const file = need(form, "[type=file]");
const [trial, revert] = [need(page, "[data-trial]"), need(form, "[data-revert]")];
const forget = keepTyped(form, `${form.action} ${new FormData(form).get("shown")}`);
// Colouring a schema as long as TEI's would make each keystroke wait.
const source = text.value.length < 60_000 ? new Source(text) : null;
let triedText = false;
let discarded = "";

/** @param {string} way one of the server's ways to another schema */
async function trySchema(way) {
  const fields = new FormData(form);
  const sent = text.value;
  fields.set("way", way);
  if (way !== text.name) fields.delete(text.name);
  clearFaults(page);
  trial.replaceChildren();
  source?.showFaults([]);
  const reply = await upload(form, fields);
  // So that choosing the same file again, once it is mended, is a change.
  file.value = "";
  triedText = way === text.name;
  if (!reply || (triedText && text.value !== sent)) return;
  if (reply.html) {
    trial.innerHTML = reply.html;
    need(trial, "h2").focus();
    trial.scrollIntoView({ block: "nearest" });
  } else if (triedText && reply.line && source) {
    source.showFaults([{ line: reply.line, column: reply.column, message: reply.error ?? "" }]);
    source.goTo(reply.line, reply.column);
  } else {
    showFault(form, reply);
    if (triedText && reply.line) selectLine(reply.line);
  }
}

/** @param {number} line from 1 */
function selectLine(line) {
  const lines = text.value.split("\n", line);
  const end = lines.join("\n").length;
  // Taking the focus shows the caret, but not a selection.
  text.blur();
  text.setSelectionRange(end, end);
  text.focus();
  text.setSelectionRange(end - lines[lines.length - 1].length, end);
}

/** @param {HTMLFormElement} decision to use a schema, or to adopt one */
async function decide(decision) {
  clearFaults(page);
  const reply = await upload(decision, new FormData(decision));
  if (reply?.error) showFault(decision, reply);
  if (!reply?.location) return;
  if (triedText && trial.contains(decision)) forget();
  location.assign(reply.location);
}

function noteEdit() {
  const isEdited = text.value !== text.defaultValue.replace(/\r\n?/g, "\n");
  if (isEdited) discarded = "";
  revert.hidden = !isEdited && !discarded;
  revert.textContent = revert.dataset[discarded ? "undo" : "revert"] ?? "";
  // The trial was of another text.
  if (triedText) trial.replaceChildren();
}

page.addEventListener("submit", (event) => {
  event.preventDefault();
  if (event.target === form) trySchema(event.submitter?.getAttribute("value") ?? text.name);
  else decide(/** @type {HTMLFormElement} */ (event.target));
});
page.addEventListener("click", (event) => {
  if (within(event, "[data-choose]")) file.click();
  if (within(event, "[data-dismiss]")) {
    trial.replaceChildren();
    need(form, "button.main").focus();
  }
});
// A second press brings the edits back.
revert.addEventListener("click", () => {
  [text.value, discarded] = discarded ? [discarded, ""] : [text.defaultValue, text.value];
  text.dispatchEvent(new Event("input", { bubbles: true }));
});
file.addEventListener("change", () => file.value && trySchema(file.name));
text.addEventListener("input", noteEdit);
noteEdit();
// The news of a change is not for a reload or a bookmark.
if (location.search === "?changed") history.replaceState(null, "", location.pathname);
