import { showOutcome } from "./adjust_outcome.js";
import { all, need, within } from "./dom.js";
import { notify } from "./notices.js";
import { Latest, post } from "./request.js";

const page = need(document, ".checks");
const report = need(page, ".report");
const status = need(page, "[data-working]");
const url = location.pathname;
const latest = new Latest();
/** Where the findings go on, or "" if all are shown or more are on their way. */
let next = "";
/** Changes go one after another, so that none is lost when they are clicked quickly. */
let changes = Promise.resolve();
let waiting = 0;

const shownCheck = () => report.querySelector("[data-check]")?.getAttribute("data-check") ?? "";
const items = () => all(report, ".findings li");

/** @param {boolean} isBusy */
function setBusy(isBusy) {
  report.ariaBusy = String(isBusy);
  status.textContent = isBusy ? (status.dataset.working ?? "") : "";
}

/** Reads the counts and the findings. With keep, the list stays where it is. */
async function load(keep = false) {
  const check = keep ? shownCheck() : (new URLSearchParams(location.search).get("check") ?? "");
  next = "";
  setBusy(true);
  const reply = await latest.request(`${url}/report?${new URLSearchParams({ check, shown: String(keep ? items().length : 0) })}`);
  if (!reply) return;
  setBusy(false);
  if (reply.error) return showOutcome(page, reply, null);
  const restore = rememberPlace(keep);
  [report.innerHTML, next] = [reply.html ?? "", reply.next ?? ""];
  restore();
}

/**
 * Gives the function that puts scrolling and focus back once the report is replaced.
 * @param {boolean} inList whether the list of findings stays the same one
 */
function rememberPlace(inList) {
  const scrolled = (inList ? ["nav", ".findings"] : ["nav"]).map((part) => ({ part, top: report.querySelector(part)?.scrollTop ?? 0 }));
  const hadFocus = report.contains(document.activeElement);
  const row = inList ? items().findIndex((item) => item.contains(document.activeElement)) : -1;
  return () => {
    for (const { part, top } of scrolled) report.querySelector(part)?.scrollTo({ top });
    const item = items()[Math.min(row, items().length - 1)];
    const target = item?.querySelector("button") ?? item?.querySelector("a") ?? all(report, "[aria-current]")[0] ?? page;
    if (hadFocus) target.focus({ preventScroll: true });
  };
}

/** @param {HTMLElement} list */
async function fill(list) {
  if (!next || list.scrollHeight - list.scrollTop > 2.5 * list.clientHeight) return;
  const from = next;
  next = "";
  const reply = await latest.request(`${url}/findings?${new URLSearchParams({ check: shownCheck(), from })}`);
  if (!reply) return;
  list.insertAdjacentHTML("beforeend", reply.html ?? "");
  next = reply.error ? from : (reply.next ?? "");
}

/**
 * Takes a mended finding off the list at once, since checking again may take seconds.
 * @param {Element | null} item
 */
function drop(item) {
  const neighbour = item?.nextElementSibling ?? item?.previousElementSibling;
  if (item?.contains(document.activeElement)) (neighbour?.querySelector("button") ?? neighbour?.querySelector("a") ?? page).focus();
  item?.remove();
}

/**
 * @param {"mend" | "undo"} action
 * @param {Record<string, string>} fields
 * @param {Element | null} item the finding that it ends
 */
function change(action, fields, item = null) {
  waiting++;
  latest.cancel();
  setBusy(true);
  changes = changes.then(async () => {
    const reply = await post(`${url}/${action}`, new URLSearchParams(fields));
    showOutcome(page, reply, action === "mend" ? () => undo(reply.text ?? "") : null);
    if (!reply.error) drop(item);
    if (--waiting === 0) load(true);
  });
}

/** @param {string} changeset */
function undo(changeset) {
  notify(page, "outcome", null);
  change("undo", { changeset });
}

report.addEventListener("click", (event) => {
  const [button, link] = [within(event, "[data-mend]"), within(event, "nav a")];
  if (button && !button.ariaDisabled) {
    button.ariaDisabled = "true";
    change("mend", { check: shownCheck(), finding: button.dataset.mend ?? "" }, button.closest("li"));
  }
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  history.pushState(null, "", link.getAttribute("href"));
  load();
});
report.addEventListener("scroll", (event) => within(event, ".findings") && fill(need(report, ".findings")), { capture: true });
addEventListener("popstate", () => load());
load();
