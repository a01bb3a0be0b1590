import { showOutcome } from "./adjust_outcome.js";
import { need, within } from "./dom.js";
import { notify } from "./notices.js";
import { fieldsOf, post } from "./request.js";

const page = need(document, ".rules");
const list = need(page, "[data-list]");
const url = location.pathname;

/** @param {import("./request.js").Reply} reply */
function showList({ html, error }) {
  if (error) return;
  if (list.contains(document.activeElement)) page.focus();
  list.innerHTML = html ?? "";
}

page.addEventListener("submit", async (event) => {
  event.preventDefault();
  const form = /** @type {HTMLFormElement} */ (event.target);
  const reply = await post(url, fieldsOf(form));
  Object.assign(need(form, "[role=alert]"), { textContent: reply.error ?? "", hidden: !reply.error });
  notify(page, "outcome", reply.error ? null : { message: reply.note ?? "", tone: "good" });
  if (!reply.error) form.reset();
  showList(reply);
});

list.addEventListener("click", async (event) => {
  const form = within(event, "[data-remove]")?.closest("form");
  if (!form) return;
  form.reset(); // so that an undo brings back the rule as it was saved
  const fields = fieldsOf(form);
  const reply = await post(`${url}/remove`, fields);
  showList(reply);
  showOutcome(page, reply, async () => {
    const restored = await post(url, fields);
    showList(restored);
    showOutcome(page, restored, null);
  });
});
