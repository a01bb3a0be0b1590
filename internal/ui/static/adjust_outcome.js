import { notify } from "./notices.js";
import { text } from "./text.js";

/**
 * Says how a change of settings went, and offers to take it back.
 * @param {HTMLElement} area has the notices, and can take the focus
 * @param {import("./request.js").Reply} reply
 * @param {(() => void) | null} undo null if the change was itself an undoing
 */
export function showOutcome(area, { error, note }, undo) {
  // The same words may come with another way back.
  notify(area, "outcome", null);
  const undone = area.closest("[data-undone]")?.getAttribute("data-undone");
  if (error) notify(area, "outcome", { message: error, tone: "bad" });
  else notify(area, "outcome", { message: (undo ? note : undone) ?? "", tone: "good", actions: undo ? { [text("undo")]: undo } : {} });
}
