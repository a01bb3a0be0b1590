import { within } from "./dom.js";
import { Scroller } from "./scroller.js";

/** A tree as a list of its open rows. The server works those out from what the reader opened and closed. */
export class Tree extends Scroller {
  /** @type {Map<string, boolean>} whether rows are open, by their places */
  #turned = new Map();

  /** @param {HTMLElement} element */
  constructor(element) {
    super(element);
    element.addEventListener("click", (event) => within(event, ".twisty") && this.#turn(within(event, "[aria-expanded]")));
    element.addEventListener("dblclick", (event) => within(event, "a, button, .twisty") || this.#turn(within(event, "[aria-expanded]")));
  }

  commands() {
    const state = this.row?.ariaExpanded;
    const parent = Number(this.row?.dataset.parent);
    return {
      ...super.commands(),
      ArrowRight: () => (state === "false" ? this.#turn(this.row) : state && this.go(this.at + 1)),
      ArrowLeft: () => (state === "true" ? this.#turn(this.row) : parent >= 0 && this.go(parent)),
      " ": () => state && this.#turn(this.row),
    };
  }

  state() {
    const places = (/** @type {boolean} */ open) => [...this.#turned].flatMap(([place, is]) => (is === open ? [place] : [])).join(" ");
    return { open: places(true), closed: places(false) };
  }

  /** @param {HTMLElement | null | undefined} row */
  async #turn(row) {
    if (!row) return;
    this.#turned.set(row.dataset.place ?? "", row.ariaExpanded !== "true");
    await this.load();
  }
}
