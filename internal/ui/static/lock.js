import { request } from "./request.js";

/** The one lock that a panel holds. It is renewed until it is released or the page has gone. */
export class Lock {
  /** The key whose lock the panel wants, or "". */
  key = "";
  held = false;
  #entries;
  #onChange;
  /** Requests go one at a time, so that a release cannot overtake its take. */
  #queue = Promise.resolve();

  /**
   * @param {string} entries the API's address of the dictionary's entries
   * @param {() => void} onChange
   */
  constructor(entries, onChange) {
    this.#entries = entries;
    this.#onChange = onChange;
    new Worker("/static/tick.js").onmessage = () => this.renew();
    addEventListener("pagehide", () => this.key && request(this.#url(this.key), { method: "DELETE", keepalive: true }));
  }

  /** @param {string} key */
  take(key) {
    if (key !== this.key) this.release();
    this.key = key;
    this.renew();
  }

  renew() {
    const key = this.key;
    if (!key) return;
    this.#queue = this.#queue.then(async () => {
      const { status } = await request(this.#url(key), { method: "PUT" });
      if (key !== this.key) return;
      this.held = status === 200;
      // Taking it the moment it is free would lock it for someone who may have walked away.
      if (status === 423) this.key = "";
      this.#onChange();
    });
  }

  release() {
    const key = this.key;
    this.key = "";
    this.held = false;
    if (key) this.#queue = this.#queue.then(async () => void (await request(this.#url(key), { method: "DELETE" })));
  }

  /** @param {string} key */
  #url(key) {
    // The API drops a space before a key; without one, the browser would resolve "..".
    return `${this.#entries}/${encodeURIComponent(key.replace(/^\.+$/, " $&"))}/lock`;
  }
}
