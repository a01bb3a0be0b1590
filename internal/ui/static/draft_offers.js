import { addressOfDraft } from "./drafts.js";
import { notify } from "./notices.js";
import { text } from "./text.js";

/** @typedef {import("./drafts.js").Draft} Draft */

/** What a pane offers to do with a draft: go on with it, take it from another tab, or discard it. */
export class DraftOffers {
  #panel;
  #pane;
  #drafts;

  /**
   * @param {import("./panel.js").Panel} panel
   * @param {import("./pane.js").Pane} pane
   * @param {import("./drafts.js").Drafts} drafts
   */
  constructor(panel, pane, drafts) {
    this.#panel = panel;
    this.#pane = pane;
    this.#drafts = drafts;
  }

  /**
   * @param {string} key
   * @returns {import("./notices.js").Notice | null}
   */
  notice(key) {
    if (!this.#pane.editor && this.#drafts.read(key)) {
      const actions = { [text("continue")]: () => this.#pane.edit(), [text("discard")]: () => this.discard(key) };
      return { message: text(this.#pane.key ? "hasDraft" : "hasNewDraft"), actions };
    }
    if (!this.#drafts.openElsewhere(key)) return null;
    return { message: text(this.#pane.key ? "draftInTab" : "newDraftInTab"), actions: { [text("continueHere")]: () => this.#takeOver(key) } };
  }

  /** @param {string} key */
  async discard(key) {
    // An untouched editor has no draft, and another tab's is not what the user is looking at.
    const draft = key === this.#pane.draftName && this.#pane.editor?.dirty === false ? null : this.#drafts.read(key);
    this.#pane.closeEditor();
    if (draft) this.#drafts.takeOver(key, draft);
    this.#drafts.keep(key, null);
    await this.#panel.open(addressOfDraft(key), { focus: true });
    if (!draft) return;
    const undo = () => {
      this.#drafts.keep(key, draft.fields);
      this.#open(key, draft);
    };
    notify(this.#pane.element, "outcome", { message: text("discarded"), actions: { [text("undo")]: undo } });
  }

  /** @param {string} key */
  #takeOver(key) {
    // The other tab may have left it or saved it since the offer was made.
    const draft = this.#drafts.openElsewhere(key) ?? this.#drafts.read(key);
    if (draft) this.#drafts.takeOver(key, draft);
    this.#open(key, draft);
  }

  /**
   * @param {string} key
   * @param {Draft | null} draft
   */
  #open(key, draft) {
    const isXML = new URLSearchParams(draft?.fields).get("mode") === "xml";
    this.#panel.open({ ...addressOfDraft(key), tab: isXML ? "xml" : this.#panel.editTab }, { focus: true });
  }
}
