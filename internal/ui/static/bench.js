import { enableDividers } from "./dividers.js";
import { all, need, within } from "./dom.js";
import { Panel } from "./panel.js";
import { badge } from "./people.js";
import { arrangement, urlOf, without } from "./places.js";
import { post } from "./request.js";
import { me, text } from "./text.js";

/** @typedef {import("./places.js").Place} Place */

/** The panels of a page. Their number changes only by loading the page anew, which drafts survive. */
export class Bench {
  /** @type {Panel[]} */
  panels = [];
  /** The panel that the keys go to. */
  active;
  /** Whether the newest step of the browser's history is one that the next keystroke replaces. */
  passing = false;
  /** @type {Map<Panel, string[]>} */
  #present = new Map();
  /** @type {Promise<unknown>} */
  #kept = Promise.resolve();

  /** @param {HTMLElement[]} elements */
  constructor(elements) {
    this.panels = elements.map((element) => new Panel(element, this));
    this.active = this.panels[0];
    for (const panel of this.panels) this.#adopt(panel);
    for (const panel of this.panels) if (panel.isIdle) this.#follow(panel);
    enableDividers(this.panels, () => this.#keep(this.#places()));
    addEventListener("popstate", () => this.#goBack());
  }

  /**
   * Puts the panels' addresses into the browser's.
   * @param {{ replace?: boolean, passing?: boolean }} how
   */
  record({ replace = false, passing = false }) {
    const url = urlOf(this.#places());
    if (replace || (passing && this.passing) || url === location.pathname + location.search) history.replaceState(null, "", url);
    else history.pushState(null, "", url);
    this.passing = passing;
  }

  /**
   * Shows an address in another dictionary: in its panel, or else in a new one.
   * @param {string} code
   * @param {URLSearchParams} address
   * @param {boolean} beside whether it is worth a panel on a page that has only one
   * @returns {boolean} whether it will be shown
   */
  show(code, address, beside) {
    const panel = this.panels.find((other) => other.dictionary === code);
    if (panel) (this.active = panel).open(address, { focus: true });
    else if (beside || this.panels.length > 1) this.#rebuild([...this.#places(), { code, address }]);
    return Boolean(panel) || beside || this.panels.length > 1;
  }

  /**
   * Keeps two panels from editing one entry, as they would share its draft.
   * @param {Panel} panel is about to edit
   * @param {string} key
   */
  yieldTo(panel, key) {
    for (const other of this.panels) {
      if (other === panel || other.dictionary !== panel.dictionary || !other.pane?.editor || other.pane.key !== key) continue;
      other.pane.closeEditor();
      other.open({ entry: key }, { replace: true });
    }
  }

  /**
   * @param {Panel} panel
   * @param {string[]} users those in its dictionary
   */
  showPresent(panel, users) {
    const others = new Set([...this.#present.set(panel, users).values()].flat().filter((user) => user !== me));
    need(document, "#people").replaceChildren(...[...others].map((user) => badge(user, text("isHere", { user }))));
  }

  /** @param {Panel} panel */
  #adopt(panel) {
    panel.start();
    let shown = panel.pane.key;
    for (const type of ["focusin", "pointerdown"]) panel.element.addEventListener(type, () => (this.active = panel));
    panel.element.addEventListener("click", (event) => this.#click(event, panel));
    panel.element.addEventListener("shown", () => {
      const moved = panel.pane.key !== shown;
      shown = panel.pane.key;
      // Nothing moves the panel that is being worked in, so two can follow each other.
      for (const other of this.panels) if (moved && other !== this.active && this.#leaderOf(other) === panel) this.#follow(other);
    });
    panel.element.querySelector("[data-follow]")?.addEventListener("change", ({ target }) => {
      panel.arrange("follow", /** @type {HTMLSelectElement} */ (target).value);
      this.#keep(this.#places());
      this.#follow(panel);
    });
  }

  /** @param {Panel} panel */
  #leaderOf(panel) {
    return this.panels[Number(panel.address.get("follow")) - 1];
  }

  /** @param {Panel} panel */
  #follow(panel) {
    const leader = this.#leaderOf(panel);
    if (!leader?.pane.version || panel.pane.editor?.dirty) return;
    const key = leader.pane.key;
    panel.browseTo(leader.dictionary === panel.dictionary ? { entry: key } : { like: `${leader.dictionary}:${key}` }, { replace: true });
  }

  /**
   * @param {MouseEvent} event
   * @param {Panel} panel
   */
  #click(event, panel) {
    const [places, at] = [this.#places(), this.panels.indexOf(panel)];
    const [beside, other] = [within(event, "button[data-beside]")?.dataset.beside, within(event, "[data-switch]")?.dataset.switch];
    if (beside) {
      this.#rebuild([...places, { code: beside, address: new URLSearchParams({ follow: String(at + 1) }) }]);
    } else if (within(event, "header [data-close]")) {
      this.#rebuild(without(places, at));
    } else if (other && places.length > 1 && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      for (const { address } of places) address.delete("beside");
      this.#rebuild(places.with(at, { code: other, address: arrangement(places[at].address) }));
    }
  }

  /** @returns {Place[]} */
  #places() {
    return this.panels.map((panel) => ({ code: panel.dictionary, address: panel.address }));
  }

  /** @param {Place[]} places */
  async #rebuild(places) {
    if (places[0].code !== this.panels[0].dictionary) await post(`${this.panels[0].url}/layout`, new URLSearchParams());
    await this.#keep(places);
    location.assign(urlOf(places));
  }

  /**
   * Keeps the panels, but not what they show, for the next visit to the first one's dictionary.
   * @param {Place[]} places
   */
  #keep(places) {
    const [path, layout = ""] = urlOf(places.map(({ code, address }) => ({ code, address: arrangement(address) }))).split("?");
    // One at a time, so that the last is the one that stays.
    return (this.#kept = this.#kept.then(() => post(`${path}/layout`, new URLSearchParams({ layout }))));
  }

  #goBack() {
    this.passing = false;
    const first = new URLSearchParams(location.search);
    const further = first.getAll("panel").map((written) => written.split(/\?(.*)/s));
    first.delete("panel");
    if (location.pathname !== this.panels[0].url || further.map(([code]) => code).join() !== this.panels.slice(1).map((panel) => panel.dictionary).join()) {
      return location.reload();
    }
    [first, ...further.map(([, query]) => new URLSearchParams(query))].forEach((address, i) => this.panels[i].returnTo(address));
  }
}

/** Gives the panels of the page their scripts, if it has any. */
export function startBench() {
  const elements = all(document, ".panel[data-dictionary]");
  return elements.length > 0 ? new Bench(elements) : null;
}
