import { all, make, need } from "./dom.js";

/**
 * @typedef {object} Notice
 * @property {string} message
 * @property {"" | "good" | "bad"} [tone]
 * @property {Record<string, () => void>} [actions] by their labels
 */

/**
 * Shows, replaces or with null removes one of the notices above an entry.
 * @param {HTMLElement} pane
 * @param {string} topic
 * @param {Notice | null} notice
 */
export function notify(pane, topic, notice) {
  const area = need(pane, ".notices");
  const old = all(area, "p").find((p) => p.dataset.topic === topic);
  if (old?.firstChild?.textContent === notice?.message) return;
  if (old?.contains(document.activeElement)) pane.focus();
  old?.remove();
  if (!notice) return;
  const p = make("p", { className: `note ${notice.tone ?? ""}` }, notice.message);
  p.dataset.topic = topic;
  for (const [label, onclick] of Object.entries(notice.actions ?? {})) {
    p.append(" ", make("button", { type: "button", className: "link", onclick }, label));
  }
  area.append(p);
}
