import { showOutcome } from "./adjust_outcome.js";
import { all, need, within } from "./dom.js";
import { request } from "./request.js";

const page = need(document, ".views");
const list = need(page, "[data-list]");
const url = location.pathname;

/**
 * Adds or replaces a view, or with null removes it.
 * @param {string} name
 * @param {Blob | null} stylesheet
 * @returns {Promise<boolean>} whether it was done
 */
async function change(name, stylesheet, isUndoing = false) {
  const query = new URLSearchParams({ name: name.trim().replace(/\s+/g, " ") });
  const reply = await request(`${url}/file?${query}`, { method: stylesheet ? "POST" : "DELETE", body: stylesheet });
  const former = reply.text ? new Blob([Uint8Array.from(atob(reply.text), (byte) => byte.charCodeAt(0))]) : null;
  showOutcome(page, reply, isUndoing ? null : () => change(name, former, true));
  if (reply.error) return false;
  history.replaceState(null, "", stylesheet ? `${url}?${query}` : url);
  const { html } = await request(`${url}/list?${query}`);
  const focused = list.contains(document.activeElement) ? document.activeElement : null;
  list.innerHTML = html ?? "";
  if (focused) (document.getElementById(focused.id) ?? page).focus();
  return true;
}

const chosen = () => need(list, "[data-view]").dataset.view ?? "";

for (const form of all(page, "form")) {
  const [file, name] = /** @type {HTMLInputElement[]} */ (all(form, "input"));
  file.addEventListener("change", () => {
    name.value ||= file.files?.[0]?.name.replace(/\.\w+$/, "").slice(0, name.maxLength) ?? "";
  });
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (file.files?.[0] && (await change(name.value, file.files[0]))) name.value = "";
    // A browser will not send a file that was mended since it was chosen.
    file.value = "";
  });
}

list.addEventListener("click", (event) => {
  if (within(event, "#remove")) change(chosen(), null);
  if (within(event, "#replace")) need(list, "input").click();
});

list.addEventListener("change", async ({ target }) => {
  const input = /** @type {HTMLInputElement} */ (target);
  if (input.files?.[0]) await change(chosen(), input.files[0]);
  input.value = "";
});
