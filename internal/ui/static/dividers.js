import { all } from "./dom.js";

/** In pixels. */
const narrowest = 340;
const keyStep = 40;

/**
 * Lets the lines between panels be dragged, or moved by the arrow keys. A width is a share: 100 is an even one.
 * @param {import("./panel.js").Panel[]} panels
 * @param {() => void} onResized
 */
export function enableDividers(panels, onResized) {
  const slots = all(document, "main > .slot");
  slots.forEach((slot, i) => (slot.style.flexGrow = String(Math.min(Math.abs(Number(panels[i].address.get("width"))), 100 * slots.length) || 100)));
  all(document, "main > .divider").forEach((divider, i) => {
    const [left, right] = slots.slice(i);
    const describe = () => (divider.ariaValueNow = String(Math.round((100 * left.offsetWidth) / (left.offsetWidth + right.offsetWidth))));
    /** @param {number} width of the left panel */
    const resize = (width) => {
      const [room, shares] = [left.offsetWidth + right.offsetWidth, Number(left.style.flexGrow) + Number(right.style.flexGrow)];
      const share = Math.round((shares * Math.max(narrowest, Math.min(width, room - narrowest))) / room);
      [left.style.flexGrow, right.style.flexGrow] = [String(share), String(shares - share)];
      describe();
    };
    const settle = () => {
      slots.forEach((slot, n) => panels[n].arrange("width", slot.style.flexGrow));
      onResized();
    };
    describe();
    divider.addEventListener("pointerdown", (event) => divider.setPointerCapture(event.pointerId));
    divider.addEventListener("pointermove", (event) => divider.hasPointerCapture(event.pointerId) && resize(event.clientX - left.getBoundingClientRect().left));
    divider.addEventListener("lostpointercapture", settle);
    divider.addEventListener("keydown", (event) => {
      const by = { ArrowLeft: -keyStep, ArrowRight: keyStep }[event.key];
      if (!by) return;
      event.preventDefault();
      resize(left.offsetWidth + by);
      settle();
    });
  });
}
