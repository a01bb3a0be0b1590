import { SettingsDraft } from "./adjust_draft.js";
import { showOutcome } from "./adjust_outcome.js";
import { updateRegions } from "./adjust_regions.js";
import { all, need, within } from "./dom.js";
import { notify } from "./notices.js";
import { Latest, post, request } from "./request.js";
import { text } from "./text.js";

/** @typedef {import("./adjust_draft.js").Changes} Changes */

const typingPause = 120;

const page = need(document, ".adjust");
const pane = need(page, ".pane");
const settings = need(page, "[data-region=settings]");
const searchBox = /** @type {HTMLInputElement | null} */ (page.querySelector("#part-search"));
const url = location.pathname;
const draft = new SettingsDraft(page.dataset.code ?? "");
const latest = new Latest();
let typingTimer = 0;
/** Whether the fields are out of date, until a reply gets through. */
let fieldsAreStale = false;

/** Shows what the address names, with the unsaved settings. */
async function refresh(withFields = true) {
  clearTimeout(typingTimer);
  fieldsAreStale ||= withFields;
  pane.ariaBusy = "true";
  const body = new URLSearchParams({ changes: JSON.stringify(draft.changes) });
  const reply = await latest.request(`${url}/try${location.search}`, { method: "POST", body });
  if (!reply) return;
  pane.ariaBusy = "false";
  notify(pane, "trouble", reply.error ? { message: reply.error, tone: "bad" } : null);
  if (!reply.html) return;
  draft.remove(JSON.parse(reply.text ?? "{}"));
  updateRegions(page, reply.html, fieldsAreStale);
  if (fieldsAreStale) page.querySelector(".part-list [aria-current]")?.scrollIntoView({ block: "nearest" });
  fieldsAreStale = false;
}

/** @param {boolean} withFields */
function refreshSoon(withFields) {
  latest.cancel();
  clearTimeout(typingTimer);
  fieldsAreStale ||= withFields;
  typingTimer = setTimeout(() => refresh(false), typingPause);
}

/**
 * @param {Changes} changes
 * @param {boolean} isUndoing
 */
async function save(changes, isUndoing) {
  pane.ariaBusy = "true";
  const reply = await post(url, new URLSearchParams({ changes: JSON.stringify(changes) }));
  if (!reply.error && !isUndoing) draft.remove(changes);
  // Saving twice must not take away the way back from the first time.
  if (reply.text !== "{}" || isUndoing) showOutcome(pane, reply, isUndoing ? null : () => save(JSON.parse(reply.text ?? ""), true));
  await refresh();
}

/**
 * @param {Blob} file
 * @param {boolean} isUndoing
 */
async function importFile(file, isUndoing) {
  pane.ariaBusy = "true";
  const reply = await request(`${url}/file`, { method: "POST", body: file });
  showOutcome(pane, reply, isUndoing ? null : () => importFile(new Blob([reply.text ?? ""]), true));
  await refresh();
}

/** @param {Changes} changes */
function change(changes) {
  draft.add(changes);
  return refresh();
}

function discard() {
  if (draft.isEmpty) return;
  const changes = draft.changes;
  draft.remove(changes);
  showOutcome(pane, { status: 200, note: text("discarded") }, () => {
    notify(pane, "outcome", null);
    change(changes);
  });
  refresh();
}

function addValue() {
  /** @type {HTMLInputElement} */
  const box = need(settings, "#new-value");
  const value = box.value.trim().replace(/\s+/g, " ");
  box.value = "";
  box.focus();
  if (value) change({ [settings.dataset.part ?? ""]: { [`offer:${value}`]: "on" } });
}

/**
 * @param {string} search the parameters that name a part or a section
 * @param {boolean} replace
 */
function setAddress(search, replace) {
  const address = new URLSearchParams(search);
  address.delete("q");
  if (searchBox?.value) address.set("q", searchBox.value);
  history[replace ? "replaceState" : "pushState"](null, "", address.size > 0 ? `${url}?${address}` : url);
}

/**
 * Moves through the list of parts.
 * @param {Element} from
 * @param {number} by
 */
function step(from, by) {
  const stops = all(page, "nav input, nav a");
  const to = stops[stops.findIndex((stop) => stop === from) + by];
  to?.focus();
  if (to instanceof HTMLAnchorElement) {
    setAddress(to.search, true);
    refresh();
  }
}

/**
 * @param {KeyboardEvent} event
 * @returns {(() => unknown) | undefined}
 */
function commandFor(event) {
  const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  const stop = within(event, ".adjust > nav :is(input, a)");
  if ((event.ctrlKey || event.metaKey) && !event.altKey) return event.key.toLowerCase() === "s" ? () => save(draft.changes, false) : undefined;
  if (by && event.altKey && !within(event, "select")) return () => all(page, by < 0 ? "#move-up" : "#move-down")[0]?.click();
  if (by && stop) return () => step(stop, by);
  if (event.key === "Enter" && stop instanceof HTMLAnchorElement && stop.ariaCurrent) return () => all(settings, ".field, input")[0].focus();
  if (event.key === "Enter" && within(event, "#new-value")) return addValue;
  if (event.key === "Escape" && within(event, ".adjust .pane")) return () => all(page, "nav [aria-current]")[0]?.focus();
  return event.key === "/" && !within(event, "input, textarea, select") ? () => searchBox?.select() : undefined;
}

document.addEventListener("keydown", (event) => {
  const command = event.isComposing || within(event, "dialog[open]") ? undefined : commandFor(event);
  if (command) {
    event.preventDefault();
    command();
  }
});

page.addEventListener("input", ({ target }) => {
  const field = /** @type {HTMLInputElement} */ (target);
  if (field === searchBox) setAddress(location.search, true);
  else if (field.name) draft.add({ [settings.dataset.part ?? ""]: { [field.name]: field.value } });
  else if (field.files?.[0]) return importFile(field.files[0], false);
  else return undefined;
  return refreshSoon(field.name === "widget");
});

page.addEventListener("click", (event) => {
  const link = within(event, "a");
  const changes = within(event, "[data-changes]")?.dataset.changes;
  if (changes) change(JSON.parse(changes));
  if (within(event, "[data-add-value]")) addValue();
  if (within(event, "[data-save]")) save(draft.changes, false);
  if (within(event, "[data-discard]")) discard();
  if (link instanceof HTMLAnchorElement && link.pathname === url && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    setAddress(link.search, false);
    refresh();
  }
});

addEventListener("popstate", () => {
  if (searchBox) searchBox.value = new URLSearchParams(location.search).get("q") ?? "";
  refresh();
});
document.addEventListener("recovered", () => refresh(false));
page.querySelector(".part-list [aria-current]")?.scrollIntoView({ block: "nearest" });
if (!draft.isEmpty) refresh();
