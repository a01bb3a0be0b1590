/**
 * The twin of lexicon.Event.
 * @typedef {{ type: string, dict: string, key: string, user: string, version?: number }} LiveEvent
 */

const longestWait = 5000;

/** The socket over which a page hears of changes, and says where it is. */
export class Live {
  /** @type {WebSocket | undefined} */
  #socket;
  #place = "";
  #failures = 0;
  #listener;

  /**
   * @param {(event: LiveEvent) => void} listener is also sent a reload whenever
   *   the socket opens or closes: reading afresh catches up on anything that was
   *   missed, or finds out what is wrong.
   */
  constructor(listener) {
    this.#listener = listener;
    this.#connect();
  }

  /**
   * @param {string} dict
   * @param {string} key
   */
  showAt(dict, key) {
    const place = JSON.stringify({ type: "presence", dict, key });
    if (place !== this.#place && this.#socket?.readyState === WebSocket.OPEN) this.#socket.send(place);
    this.#place = place;
  }

  #connect() {
    const socket = new WebSocket(`${location.origin.replace(/^http/, "ws")}/api/v1/events`);
    this.#socket = socket;
    socket.onmessage = (message) => this.#listener(JSON.parse(message.data));
    socket.onopen = () => {
      this.#failures = 0;
      if (this.#place) socket.send(this.#place);
      document.body.dataset.live = "true";
      this.#reload();
    };
    socket.onclose = () => {
      document.body.dataset.live = "false";
      if (this.#failures === 1) this.#reload();
      setTimeout(() => this.#connect(), Math.min(longestWait, 250 * 2 ** this.#failures++));
    };
  }

  #reload() {
    this.#listener({ type: "reload", dict: "", key: "", user: "" });
  }
}
