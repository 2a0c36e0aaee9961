// A picture of any size, which can be scrolled, dragged and zoomed. Only the part in sight is drawn.
import { button, clamp, html, refill, rem, svg } from "./dom.js";

/** @typedef {{x: number, y: number, width: number, height: number}} Box */

/** The width of a character in a picture, whose font is monospaced and 12.5 units high. */
export const CHARACTER_WIDTH = 7.55;

/** @param {string} text An ideograph is counted as two characters. */
export function widthOf(text) {
  return CHARACTER_WIDTH * (text.length + (text.match(/[\u2e80-\ud7ff]/g)?.length ?? 0));
}

/**
 * @param {Box} one
 * @param {Box} other
 */
export function overlap(one, other) {
  return (
    one.x <= other.x + other.width &&
    other.x <= one.x + one.width &&
    one.y <= other.y + other.height &&
    other.y <= one.y + one.height
  );
}

export class Canvas {
  width = 0;
  height = 0;
  /** @type {number | undefined} Until the reader chooses one, the zoom suits the picture. */
  #zoom;

  /**
   * @param {string} label
   * @param {(viewport: Box) => SVGElement[]} paint
   */
  constructor(label, paint) {
    this.paint = paint;
    this.picture = svg("svg");
    this.extent = html("div", {}, this.picture);
    this.scroller = html(
      "div",
      { class: "scroller", tabindex: 0, role: "group", "aria-label": label },
      this.extent,
    );
    const zoom = html(
      "div",
      "zoom",
      button("−", () => this.#zoomTo(this.#scale() / 1.25), { "aria-label": "Zoom out" }),
      button("+", () => this.#zoomTo(this.#scale() * 1.25), { "aria-label": "Zoom in" }),
      button("Fit", () => this.#zoomTo(this.#fitting()), { title: "Show as much as fits" }),
    );
    this.element = html("div", "canvas", this.scroller, zoom);
    this.scroller.addEventListener("scroll", () => this.#drawIfMoved());
    this.scroller.addEventListener("pointermove", (event) => {
      if (event.buttons === 1 && event.pointerType === "mouse" && event.target !== this.scroller) {
        this.scroller.scrollBy(-event.movementX, -event.movementY);
      }
    });
    new ResizeObserver(() => this.#drawIfMoved()).observe(this.scroller);
  }

  #fitting() {
    const { offsetWidth, offsetHeight } = this.scroller;
    return Math.min((offsetWidth - 2) / this.width, (offsetHeight - 2) / this.height, rem() / 13);
  }

  #scale() {
    // The text may shrink by a tenth, but only if that shows the whole picture.
    const [fitting, usual] = [this.#fitting(), rem() / 14.5];
    return this.#zoom ?? (fitting >= 0.9 * usual ? fitting : usual);
  }

  /** @param {number} scale */
  #zoomTo(scale) {
    const { x, y, width, height } = this.#viewport();
    this.#zoom = clamp(scale, 0.1, 4);
    const viewport = this.#viewport();
    this.scroller.scrollTo(
      (x + (width - viewport.width) / 2) * this.#zoom,
      (y + (height - viewport.height) / 2) * this.#zoom,
    );
    this.draw();
  }

  /** @returns {Box} A picture that is narrower than the canvas stands in the middle. */
  #viewport() {
    const scale = this.#scale();
    this.extent.style.cssText = `width: ${this.width * scale}px; height: ${this.height * scale}px`;
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = this.scroller;
    const [width, height] = [clientWidth / scale, clientHeight / scale];
    return {
      x: width > this.width ? (this.width - width) / 2 : scrollLeft / scale,
      y: scrollTop / scale,
      width,
      height,
    };
  }

  #drawn = "";

  #drawIfMoved() {
    if (Object.values(this.#viewport()).join(" ") !== this.#drawn) this.draw();
  }

  draw() {
    const viewport = this.#viewport();
    this.#drawn = Object.values(viewport).join(" ");
    this.picture.setAttribute("viewBox", this.#drawn);
    this.picture.setAttribute("width", String(this.scroller.clientWidth));
    this.picture.setAttribute("height", String(this.scroller.clientHeight));
    refill(this.picture, this.paint(viewport));
  }

  /**
   * Draws the picture, scrolled if need be so that a part of it is in sight.
   * @param {Box} [box]
   */
  show(box) {
    if (box) {
      const viewport = this.#viewport();
      const scale = this.#scale();
      if (box.x < viewport.x || box.x + box.width > viewport.x + viewport.width) {
        this.scroller.scrollLeft = (box.x - Math.max(0, viewport.width - box.width) / 2) * scale;
      }
      this.scroller.scrollTop =
        clamp(viewport.y, Math.min(box.y, box.y + box.height - viewport.height), box.y) * scale;
    }
    this.draw();
  }
}
