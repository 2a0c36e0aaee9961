// A finite automaton as the books draw it: circles from left to right, with a second ring round a state
// that accepts.
import { Canvas, overlap, widthOf } from "../common/canvas.js";
import { counted, hint, notice, pane, shortened, svg } from "../common/dom.js";
import { layOutLayers } from "../common/layers.js";

/** @typedef {import("./recorded.js").State} State */
/** @typedef {{from: number, to: number, on: string, step?: number | null}} Edge */

/**
 * How each part looks at one step. Those that are not built yet are "later".
 * @typedef {object} Look
 * @property {(state: number) => string} state
 * @property {(edge: Edge) => string} [edge]
 * @property {(state: number) => string} [note] A word under the state.
 * @property {number} [focus] The state to bring into sight.
 */

const RADIUS = 17;
const MAX_STATES_DRAWN = 400;
const MAX_LABEL = 14;

/** @type {(from: number[], towards: number[]) => number[]} The point on a state's rim. */
const rim = ([x, y], [toX, toY]) => {
  const share = (RADIUS + 1) / Math.hypot(toX - x, toY - y);
  return [x + (toX - x) * share, y + (toY - y) * share];
};

/** @type {(tip: number[], from: number[]) => SVGElement} */
const arrowHead = ([x, y], [fromX, fromY]) => {
  const angle = (Math.atan2(y - fromY, x - fromX) * 180) / Math.PI;
  return svg("path", {
    class: "head",
    d: "M0 0l-8 -3.5v7z",
    transform: `translate(${x} ${y}) rotate(${angle})`,
  });
};

export class AutomatonPicture {
  /** @type {Look} */
  #look = { state: () => "" };
  /** @type {number[][]} */
  #centres = [];

  /**
   * @param {string} title
   * @param {State[]} states
   */
  constructor(title, states) {
    this.states = states;
    /** @type {Edge[]} */
    this.edges = states.flatMap(({ id, transitions }) =>
      transitions.map((edge) => ({ from: id, ...edge })),
    );
    this.canvas = new Canvas(title, (viewport) => this.#paint(viewport));
    const isDrawn = states.length <= MAX_STATES_DRAWN;
    if (isDrawn) this.#layOut();
    const content = isDrawn
      ? this.canvas.element
      : notice(`A picture holds at most ${MAX_STATES_DRAWN} states.`);
    this.element = pane(title, hint(counted(states.length, "state")), content);
  }

  // Only the edges that lead on to later states decide the columns.
  #layOut() {
    const forward = this.edges.filter(({ from, to }) => from < to);
    const longest = this.edges.reduce(
      (max, { on }) => Math.max(max, widthOf(shortened(on, MAX_LABEL))),
      0,
    );
    const size = { width: 2 * RADIUS + 22, height: 2 * RADIUS };
    const { corners, width, height } = layOutLayers(
      this.states.map(() => size),
      forward,
      longest + 26,
    );
    const [left, top] = [30, 36];
    this.#centres = corners.map(([across, along]) => [
      along + RADIUS + left,
      across + size.width / 2 + top,
    ]);
    Object.assign(this.canvas, { width: height + left + 10, height: width + 2 * top });
  }

  /** @param {Look} look */
  show(look) {
    this.#look = look;
    const [x, y] = this.#centres[look.focus ?? -1] ?? [];
    this.canvas.show(
      x === undefined ? undefined : { x: x - 60, y: y - 50, width: 120, height: 100 },
    );
  }

  /** @param {Box} viewport */
  #paint(viewport) {
    if (this.#centres.length === 0) return [];
    /** @param {Edge} edge */
    const isInSight = ({ from, to }) => {
      const [x, otherX] = [this.#centres[from][0], this.#centres[to][0]];
      return overlap(
        { ...viewport, x: Math.min(x, otherX) - 40, width: Math.abs(x - otherX) + 80 },
        viewport,
      );
    };
    const [x, y] = this.#centres[0];
    return [
      svg(
        "g",
        { class: "arrow" },
        svg("path", { d: `M${x - RADIUS - 22} ${y}h20` }),
        arrowHead([x - RADIUS - 1, y], [0, y]),
      ),
      ...this.edges.filter(isInSight).map((edge) => this.#arrow(edge)),
      ...this.states.map((state) => this.#circle(state)),
    ];
  }

  /**
   * An edge to the next column is straight. Others bow to their right, so that two between the same
   * states keep apart, and a long one goes round those in its way.
   * @param {Edge} edge
   */
  #arrow(edge) {
    const [start, end] = [this.#centres[edge.from], this.#centres[edge.to]];
    const [dx, dy] = [end[0] - start[0], end[1] - start[1]];
    const distance = Math.hypot(dx, dy);
    const skips = this.#centres.some(([x]) => x > start[0] + 1 && x < end[0] - 1);
    let d, head, place;
    if (distance === 0) {
      const [x, y] = [start[0], start[1] - RADIUS + 1];
      d = `M${x - 8} ${y}C${x - 24} ${y - 30} ${x + 24} ${y - 30} ${x + 8} ${y}`;
      [head, place] = [arrowHead([x + 8, y], [x + 17, y - 20]), [x, y - 27]];
    } else {
      const bow = dx > 0 && !skips ? 0 : Math.min(24 + distance / 3.2, 150);
      const middle = [
        start[0] + dx / 2 - (bow * dy) / distance,
        start[1] + dy / 2 + (bow * dx) / distance,
      ];
      const [from, to] = [rim(start, middle), rim(end, middle)];
      d = `M${from}Q${middle} ${to}`;
      head = arrowHead(to, middle);
      place = [0, 1].map((axis) => (from[axis] + 2 * middle[axis] + to[axis]) / 4 - 5 * axis);
    }
    const label = svg(
      "text",
      { x: place[0], y: place[1], "text-anchor": "middle" },
      shortened(edge.on, MAX_LABEL),
    );
    return svg(
      "g",
      { class: `arrow ${this.#look.edge?.(edge) ?? ""}` },
      svg("title", {}, edge.on),
      svg("path", { d }),
      head,
      label,
    );
  }

  /** @param {State} state */
  #circle({ id, name, accepting }) {
    const [cx, cy] = this.#centres[id];
    const note = this.#look.note?.(id);
    return svg(
      "g",
      { class: `state ${this.#look.state(id)}` },
      svg("circle", { cx, cy, r: RADIUS }),
      accepting && svg("circle", { cx, cy, r: RADIUS - 3.5 }),
      svg("text", { x: cx, y: cy + 4.5 }, name),
      note &&
        svg("text", { class: "note", x: cx, y: cy + RADIUS + 13 }, shortened(note, MAX_LABEL)),
    );
  }
}
