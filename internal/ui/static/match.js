import { all, need, within } from "./dom.js";
import { notify } from "./notices.js";
import { request } from "./request.js";

// A pane posts only text, so the upload of a map is taken from it.
document.addEventListener("submit", (event) => {
  const form = within(event, "[data-ili-upload]");
  if (!(form instanceof HTMLFormElement)) return;
  event.preventDefault();
  event.stopPropagation();
  if (!form.ariaBusy) uploadMap(form);
}, { capture: true });

document.addEventListener("shown", (event) => {
  if (event.target instanceof HTMLElement) all(event.target, ".key-search [name=find]")[0]?.focus();
});

/** @param {HTMLFormElement} form */
async function uploadMap(form) {
  const [fields, pane] = [new FormData(form), form.closest(".pane")];
  const file = fields.get("map");
  if (!(file instanceof File && pane instanceof HTMLElement)) return;
  form.ariaBusy = "true";
  notify(pane, "outcome", { message: form.dataset.loading ?? "" });
  const parameters = new URLSearchParams({ name: file.name, version: String(fields.get("version")) });
  const reply = await request(`${form.action}?${parameters}`, { method: "POST", body: file.slice(0, file.size, "application/octet-stream") });
  form.ariaBusy = null;
  if (reply.html && form.isConnected) {
    const body = need(pane, ".body");
    body.innerHTML = need(new DOMParser().parseFromString(reply.html, "text/html"), ".body").innerHTML;
    need(body, "[data-ili-upload] button").focus();
  }
  notify(pane, "outcome", { message: reply.error ?? reply.note ?? "", tone: reply.error ? "bad" : "good" });
}
