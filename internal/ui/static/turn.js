import { Lock } from "./lock.js";
import { notify } from "./notices.js";
import { clock, me, text } from "./text.js";

/** Whose turn it is to edit a pane's entry: it takes the lock, and shows who has it. */
export class Turn {
  #panel;
  #pane;
  #lock;
  /** @type {import("./people.js").Activity["locks"]} */
  #locks = [];
  /** Whether someone else has held the lock since the entry was opened. */
  #barred = false;

  /**
   * @param {import("./panel.js").Panel} panel
   * @param {import("./pane.js").Pane} pane
   */
  constructor(panel, pane) {
    this.#panel = panel;
    this.#pane = pane;
    this.#lock = new Lock(`${panel.api}/entries`, () => {
      if (this.#lock.held) this.#barred = false;
      else panel.refreshActivity();
      this.#show();
    });
  }

  /**
   * Follows the pane to new content.
   * @param {boolean} wanted whether that content needs the lock
   * @param {boolean} refreshed whether it is only the old content, read again
   */
  follow(wanted, refreshed) {
    this.#barred &&= refreshed;
    if (!this.#pane.editor || this.#lock.key !== this.#pane.key) this.#lock.release();
    if (wanted && !this.#barred) this.#lock.take(this.#pane.key);
    this.#show();
  }

  /** Asks for the lock, unless the page has it or knows that another does. */
  claim() {
    if (!this.#pane.editor || this.#lock.key || this.#foreign) return;
    this.#barred = false;
    this.#lock.take(this.#pane.key);
    this.#show();
  }

  /** Finds out whether the lock still holds. */
  verify() {
    this.#lock.renew();
    this.#panel.refreshActivity();
  }

  /** @param {import("./people.js").Activity["locks"]} locks */
  showLocks(locks) {
    this.#locks = locks;
    // Another page of this user's, or this one before a reload, may have released it.
    if (!locks.some((lock) => lock.key === this.#pane.key && lock.user === me)) this.#lock.renew();
    this.#show();
  }

  get #foreign() {
    return this.#lock.held ? undefined : this.#locks.find((lock) => lock.key === this.#pane.key && lock.user !== me);
  }

  #show() {
    const [pane, foreign] = [this.#pane, this.#foreign];
    if (foreign) this.#barred = true;
    pane.editor?.showLock(this.#lock.held, Boolean(foreign));
    /** @type {import("./notices.js").Notice | null} */
    let notice = null;
    if (foreign) notice = { message: text("lockedByOther", { user: foreign.user, time: clock(foreign.since) }) };
    else if (this.#barred && this.#panel.canEdit && pane.version > 0) {
      notice = { message: text("free"), tone: "good", actions: { [text("edit")]: () => pane.edit() } };
    }
    notify(pane.element, "lock", notice);
  }
}
