import { all, make, need } from "./dom.js";
import { showTrouble } from "./request.js";

/** @typedef {import("./request.js").Reply} Reply */

/**
 * Posts a form that may have files, and shows its progress with a way to cancel.
 * @param {HTMLFormElement} form
 * @param {FormData} fields
 * @returns {Promise<Reply | null>} null if it was cancelled, or the form is being sent already
 */
export async function upload(form, fields) {
  if (form.ariaBusy) return null;
  const xhr = new XMLHttpRequest();
  form.ariaBusy = "true";
  const finish = showProgress(form, xhr);
  xhr.open("POST", form.action);
  xhr.responseType = "json";
  xhr.setRequestHeader("Accept", "application/json");
  xhr.setRequestHeader("X-CSRF-Token", document.body.dataset.csrf ?? "");
  const cancelled = await new Promise((resolve) => {
    xhr.onabort = () => resolve(true);
    xhr.onloadend = () => resolve(false);
    xhr.send(fields);
  });
  form.ariaBusy = null;
  finish(cancelled);
  if (cancelled) return null;
  const trouble = showTrouble(xhr.status === 401 ? "loggedOut" : xhr.response ? null : "offline");
  return trouble ? { status: xhr.status, error: trouble } : { ...xhr.response, status: xhr.status };
}

/**
 * @param {HTMLFormElement} form
 * @param {XMLHttpRequest} xhr
 * @returns {(cancelled: boolean) => void} what ends the showing
 */
function showProgress(form, xhr) {
  const [box] = all(form, "[data-progress]");
  if (!box) return () => {};
  /** @type {HTMLProgressElement} */
  const bar = need(box, "progress");
  const say = (/** @type {string} */ stage) => (need(form, "[data-status]").textContent = box.dataset[stage] ?? "");
  const work = () => {
    bar.removeAttribute("value");
    say("working");
  };
  xhr.upload.onprogress = ({ loaded, total }) => {
    if (loaded === total) return;
    if (!bar.hasAttribute("value")) say("sending");
    bar.value = loaded / total;
  };
  xhr.upload.onload = work;
  need(box, "button").onclick = () => xhr.abort();
  box.hidden = false;
  work();
  return (cancelled) => {
    if (box.contains(document.activeElement)) need(form, "button.main").focus();
    box.hidden = true;
    say(cancelled ? "cancelled" : "");
  };
}

/**
 * Shows a refusal at its field, or else by the form's buttons.
 * @param {HTMLFormElement} form
 * @param {Partial<Reply>} reply
 * @returns {HTMLElement | undefined} the field
 */
export function showFault(form, { field, error }) {
  clearFaults(form);
  const control = all(form, "[name]:enabled").find((e) => e.getAttribute("name") === field);
  const place = control?.closest("[data-field]") ?? all(form, "footer")[0] ?? form;
  const note = make("p", { className: "note bad", id: "form-fault", role: "alert" }, error ?? "");
  place.append(note);
  control?.setAttribute("aria-invalid", "true");
  control?.setAttribute("aria-errormessage", note.id);
  note.scrollIntoView({ block: "nearest" });
  return control;
}

/** @param {ParentNode} root */
export function clearFaults(root) {
  for (const note of all(root, "#form-fault")) note.remove();
  for (const control of all(root, "[aria-errormessage]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-errormessage");
  }
}
