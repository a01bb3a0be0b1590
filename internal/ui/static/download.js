// A conversion is fetched before it is saved, since a plain download would hide what it could not carry.
import { make, need, within } from "./dom.js";
import { notify } from "./notices.js";
import { text } from "./text.js";

document.addEventListener("click", (event) => {
  const link = within(event, "a[data-convert]");
  const panel = link?.closest(".panel");
  if (!(link instanceof HTMLAnchorElement) || !panel) return;
  event.preventDefault();
  link.closest("details")?.removeAttribute("open");
  download(link, need(panel, ".pane"));
});

/**
 * @param {HTMLAnchorElement} link
 * @param {HTMLElement} pane
 */
async function download(link, pane) {
  notify(pane, "download", { message: text("converting") });
  try {
    const response = await fetch(link.href);
    if (!response.ok) return notify(pane, "download", { message: (await response.json()).detail, tone: "bad" });
    const file = URL.createObjectURL(await response.blob());
    make("a", { href: file, download: link.download }).click();
    setTimeout(() => URL.revokeObjectURL(file), 60_000);
    report(pane, link.download, response.headers.get("Lexarium-Loss"));
  } catch {
    notify(pane, "download", { message: text("notConverted"), tone: "bad" });
  }
}

/**
 * @param {HTMLElement} pane
 * @param {string} name
 * @param {string | null} header quoted sentences with commas between them
 */
function report(pane, name, header) {
  /** @type {string[]} */
  const losses = JSON.parse(`[${header ?? ""}]`);
  const message = [text(header ? "convertedBut" : "converted", { name }), ...losses].join("\n");
  notify(pane, "download", { message, tone: header ? "" : "good" });
}
