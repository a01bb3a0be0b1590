import { all, make } from "./dom.js";
import { tokenise } from "./source_tokens.js";

/**
 * @typedef {object} Line
 * @property {string} text
 * @property {import("./source_tokens.js").State} state at its start
 * @property {import("./source_tokens.js").State} next
 * @property {HTMLElement} element
 * @property {boolean} isDrawn in its colours
 * @property {{ column: number, message: string }[]} faults
 */

/** Lines are coloured and numbered when they come within this many pixels of the window. */
const margin = 400;
/** A longer line stays plain, since each key would redraw its thousands of parts. */
const longestColoured = 20000;

/** XML in numbered and coloured lines, of which a change redraws only its own. */
export class Lines {
  /** @type {Line[]} */
  list = [];
  #element;

  /** @param {HTMLElement} element */
  constructor(element) {
    this.#element = element;
    element.classList.add("source-lines");
    element.replaceChildren();
    element.closest(".source-frame, .body")?.addEventListener("scroll", () => this.#drawSeen());
    new ResizeObserver(() => this.#drawSeen()).observe(element);
  }

  /** @param {string} xml */
  show(xml) {
    const [texts, old] = [xml.split("\n"), this.list];
    let [start, kept] = [0, 0];
    const most = Math.min(texts.length, old.length);
    while (start < most && texts[start] === old[start].text) start++;
    while (start + kept < most && texts[texts.length - 1 - kept] === old[old.length - 1 - kept].text) kept++;

    /** @type {Line[]} */
    const fresh = [];
    let state = old[start - 1]?.next ?? "text";
    for (const text of texts.slice(start, texts.length - kept)) {
      const next = tokenise(text, state).state;
      fresh.push({ text, state, next, element: make("span", {}, `${text}\n`), isDrawn: false, faults: [] });
      state = next;
    }
    const rest = old.slice(old.length - kept);
    const added = new DocumentFragment();
    for (const { element } of fresh) added.append(element);
    for (const { element } of old.slice(start, old.length - kept)) element.remove();
    this.#element.insertBefore(added, rest[0]?.element ?? null);
    this.list = [...old.slice(0, start), ...fresh, ...rest];

    // An opened comment changes the colour of the lines after it.
    for (const line of rest) {
      if (line.state === state) break;
      Object.assign(line, { state, next: tokenise(line.text, state).state, isDrawn: false });
      state = line.next;
    }
    this.#drawSeen();
  }

  /** @param {Line} line */
  draw(line) {
    const { text, state, element, faults } = line;
    line.isDrawn = true;
    const offsets = faults.filter(({ column }) => column > 0).map(({ column }) => offsetOf(text, column));
    let end = 0;
    const parts = text.length > longestColoured ? [text] : tokenise(text, state).tokens.map((token) => {
      const start = end;
      end += token.text.length;
      const isFaulty = offsets.some((at) => start <= at && at < end);
      return token.kind === "text" && !isFaulty ? token.text : make("span", { className: `xml-${token.kind}${isFaulty ? " culprit" : ""}` }, token.text);
    });
    if (faults.length) parts.push(make("span", { className: "source-message" }, faults.map(({ message }) => message).join(" ")));
    element.replaceChildren(...parts, "\n");
    element.classList.toggle("faulty", faults.length > 0);
  }

  /** A CSS counter would number the lines too, but lay all of them out again for each new one. */
  #drawSeen() {
    if (!this.#element.offsetHeight) return;
    const [first, end] = [this.#firstBelow(-margin), this.#firstBelow(innerHeight + margin) + 1];
    this.list.slice(first, end).forEach((line, i) => {
      const number = String(first + i + 1);
      if (!line.isDrawn) this.draw(line);
      if (line.element.dataset.number !== number) line.element.dataset.number = number;
    });
  }

  /** @param {number} y in the window */
  #firstBelow(y) {
    let [low, high] = [0, this.list.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.list[middle].element.getBoundingClientRect().bottom < y) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/**
 * @param {string} text
 * @param {number} column from 1, in characters, some of which take two places in a string
 */
export function offsetOf(text, column) {
  return [...text].slice(0, Math.max(column - 1, 0)).join("").length;
}

/**
 * Colours the XML that is there to be read; what is folded away, once it is unfolded.
 * @param {ParentNode} root
 */
export function colourSources(root) {
  for (const pre of all(root, "pre.source")) {
    const [xml, fold] = [pre.textContent, pre.closest("details:not([open])")];
    const colour = () => new Lines(pre).show(xml);
    if (fold) fold.addEventListener("toggle", colour, { once: true });
    else colour();
  }
}
