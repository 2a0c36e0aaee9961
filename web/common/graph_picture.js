// Draws boxes of text joined by arrows: a control-flow graph downwards, an automaton sideways.
import { Canvas, overlap, widthOf } from "./canvas.js";
import { clamp, shortened, svg } from "./dom.js";
import { layOutLayers } from "./layers.js";

/** @typedef {import("./layers.js").Point} Point */
/** @typedef {{title: string, lines: string[]}} Card */
/** @typedef {import("./layers.js").Link & {label: string}} Arrow */

/**
 * @typedef {object} GraphOptions
 * @property {boolean} [sideways]
 * @property {(card: number) => string} cardStyle
 * @property {(card: number, line: number) => string} lineStyle
 * @property {(arrow: Arrow) => string} [arrowStyle]
 * @property {(card: number, line: number) => void} onSelect The line is -1 for the whole card.
 */

const LINE_HEIGHT = 17;
const MAX_LINE_LENGTH = 52;

export class GraphPicture {
  /** The card that the arrow keys move from. */
  #current = -1;

  /**
   * @param {string} label
   * @param {Card[]} cards The first is where the graph begins.
   * @param {Arrow[]} arrows
   * @param {GraphOptions} options
   */
  constructor(label, cards, arrows, options) {
    this.cards = cards;
    this.arrows = arrows;
    this.options = options;
    const sizes = cards.map(({ title, lines }) => ({
      width:
        Math.max(...[title, ...lines].map((line) => widthOf(shortened(line, MAX_LINE_LENGTH)))) +
        20,
      height: LINE_HEIGHT * (lines.length + 1) + (lines.length > 0 ? 10 : 5),
    }));
    /** @param {import("./layers.js").Size} size */
    const turned = ({ width, height }) =>
      options.sideways ? { width: height, height: width } : { width, height };
    const longestLabel = arrows.reduce(
      (max, arrow) => Math.max(max, widthOf(shortened(arrow.label, 20))),
      0,
    );
    const layout = layOutLayers(
      sizes.map(turned),
      arrows,
      options.sideways ? longestLabel + 64 : 50,
    );
    this.routes = layout.routes;
    this.boxes = sizes.map((size, i) => {
      const [x, y] = this.#turn(layout.corners[i]);
      return { x, y, ...size };
    });
    this.canvas = Object.assign(
      new Canvas(label, (viewport) => this.#paint(viewport)),
      turned(layout),
    );
    this.element = this.canvas.element;
    this.canvas.scroller.addEventListener("keydown", (event) => {
      if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
      event.preventDefault();
      const card = clamp(this.#current + (event.key === "ArrowUp" ? -1 : 1), 0, cards.length - 1);
      options.onSelect(card, -1);
      this.show(card);
    });
  }

  /** @type {(point: Point) => Point} */
  #turn = ([x, y]) => (this.options.sideways ? [y, x] : [x, y]);

  /** @param {Box} viewport */
  #paint(viewport) {
    const [[, near], [, depth]] = [
      this.#turn([viewport.x, viewport.y]),
      this.#turn([viewport.width, viewport.height]),
    ];
    const arrows = this.arrows.flatMap((arrow, i) => {
      const { points } = this.routes[i];
      if (points.length === 0) return [this.#loop(arrow)];
      return points[0][1] > near + depth || points[points.length - 1][1] < near
        ? []
        : [this.#arrow(arrow, this.routes[i])];
    });
    return [
      ...arrows,
      ...this.boxes.flatMap((box, i) => (overlap(box, viewport) ? [this.#card(i)] : [])),
    ];
  }

  /**
   * @param {Arrow} arrow
   * @param {import("./layers.js").Route} route
   */
  #arrow(arrow, { points, isBack }) {
    const { sideways, arrowStyle } = this.options;
    const label = shortened(arrow.label, 20);
    const [start, end] = [points[0], points[points.length - 1]];
    // An automaton's label stands on a straight stretch before the target.
    const straight = sideways ? widthOf(label) + 18 : 7;
    let d = `M${this.#turn(start)}`;
    for (let i = 1; i < points.length - 1; i += 2) {
      const [[x1, y1], [x2, y2]] = [points[i], points[i + 1]];
      const [from, to] = [
        y1 + (i === 1 && !sideways ? 12 : 0),
        y2 - (i + 3 === points.length ? straight : 0),
      ];
      const middle = (from + to) / 2;
      d += `L${this.#turn([x1, from])}C${this.#turn([x1, middle])} ${this.#turn([x2, middle])} ${this.#turn([x2, to])}`;
    }
    const [[tipX, tipY], back] = isBack ? [start, 8] : [end, -8];
    const head = `M${this.#turn([tipX, tipY])}L${this.#turn([tipX - 4, tipY + back])}L${this.#turn([tipX + 4, tipY + back])}z`;
    const [x, y] = sideways
      ? [end[1] - 11, end[0] - 4]
      : isBack
        ? [end[0] + 5, end[1] - 6]
        : [start[0] + 5, start[1] + 12];
    return svg(
      "g",
      { class: `arrow ${isBack ? "back" : ""} ${arrowStyle?.(arrow) ?? ""}` },
      svg("path", { d: `${d}L${this.#turn(end)}` }),
      svg("path", { class: "head", d: head }),
      label && svg("text", { x, y, "text-anchor": sideways ? "end" : "start" }, label),
    );
  }

  /** @param {Arrow} arrow From a card to itself. */
  #loop({ from, label }) {
    const box = this.boxes[from];
    const [x, y] = [box.x + box.width, box.y + box.height - 4];
    return svg(
      "g",
      { class: "arrow back" },
      svg("path", { d: `M${x} ${y}C${x + 24} ${y} ${x + 24} ${box.y + 6} ${x + 6} ${box.y + 6}` }),
      svg("path", { class: "head", d: `M${x} ${box.y + 6}l8 -4v8z` }),
      svg("text", { x: x + 4, y: y + 14 }, label),
    );
  }

  /** @param {number} index */
  #card(index) {
    const { cardStyle, lineStyle, onSelect } = this.options;
    const { title, lines } = this.cards[index];
    const { x, y, width, height } = this.boxes[index];
    /** @type {(text: string, line: number, style: string) => SVGElement} */
    const strip = (text, line, style) => {
      const top = y + LINE_HEIGHT * (line + 1) + (line < 0 ? 2 : 6);
      const click = () => {
        this.#current = index;
        onSelect(index, line);
      };
      const shown = shortened(text, MAX_LINE_LENGTH);
      return svg(
        "g",
        { class: `strip ${style}`, click },
        shown !== text && svg("title", {}, text),
        svg("rect", { x: x + 2, y: top, width: width - 4, height: LINE_HEIGHT }),
        style.includes("lit") &&
          svg("rect", { class: "bar", x: x + 2, y: top, width: 3, height: LINE_HEIGHT }),
        svg("text", { x: x + 10, y: top + 13 }, shown),
      );
    };
    return svg(
      "g",
      { class: `card ${cardStyle(index)}` },
      svg("rect", { x, y, width, height, rx: 5 }),
      strip(title, -1, "title"),
      lines.length > 0 && svg("path", { d: `M${x} ${y + LINE_HEIGHT + 4}h${width}` }),
      lines.map((text, line) => strip(text, line, lineStyle(index, line))),
    );
  }

  /**
   * @param {number} card The one to bring into sight; none if it is negative.
   * @param {number} last One further down, to show as well if there is room.
   */
  show(card, last = card) {
    const [box, lowest] = [this.boxes[card], this.boxes[last]];
    if (!box) return this.canvas.show();
    this.#current = card;
    const height = Math.max(box.height, lowest.y + lowest.height - box.y);
    this.canvas.show({ x: box.x - 20, y: box.y - 30, width: box.width + 40, height: height + 60 });
  }
}
