import { within } from "./dom.js";
import { Scroller } from "./scroller.js";
import { pickHypernym } from "./tree_move.js";

/** A tree as a list of its open rows. The server works those out from what the reader opened and closed. */
export class Tree extends Scroller {
  /** @type {Map<string, boolean>} whether rows are open, by their places */
  #turned = new Map();

  /** @param {HTMLElement} element */
  constructor(element) {
    super(element);
    element.addEventListener("click", (event) => within(event, ".twisty") && this.#turn(within(event, "[aria-expanded]")));
    element.addEventListener("dblclick", (event) => within(event, "a, button, .twisty") || this.#turn(within(event, "[aria-expanded]")));
    // A synset that is dropped on a row should be seen there.
    element.addEventListener("receive", (event) => this.#turned.set(within(event, "[data-place]")?.dataset.place ?? "", true));
  }

  /** Asks where the row that has the keyboard should hang. */
  async move() {
    await this.go(this.at);
    pickHypernym(this.row);
  }

  commands() {
    const state = this.row?.ariaExpanded;
    const parent = Number(this.row?.dataset.parent);
    return {
      ...super.commands(),
      ArrowRight: () => (state === "false" ? this.#turn(this.row) : state && this.go(this.at + 1)),
      ArrowLeft: () => (state === "true" ? this.#turn(this.row) : parent >= 0 && this.go(parent)),
      m: () => this.move(),
      M: () => this.move(),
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
