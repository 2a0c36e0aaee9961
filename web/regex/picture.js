// A finite automaton as the books draw it: circles from left to right, with a second ring round a state
// that accepts.
import { Canvas, overlap, widthOf } from "../common/canvas.js";
import { counted, hint, notice, pane, shortened, svg } from "../common/dom.js";
import { layOutLayers } from "../common/layers.js";

/** @typedef {import("./recorded.js").State} State */
/** @typedef {import("./recorded.js").Automaton} Automaton */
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
const MARGIN = 56;
const BOWS = [0, 30, 60, -60, 100, -100, 160, -160, 240, -240];

/** @type {(start: number[], control: number[], end: number[], t: number) => number[]} On a quadratic curve. */
const along = (start, control, end, t) =>
  [0, 1].map(
    (axis) => (1 - t) ** 2 * start[axis] + 2 * t * (1 - t) * control[axis] + t ** 2 * end[axis],
  );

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

/**
 * The start conditions that begin in a state. A "^" marks one for the start of a line.
 * @type {(automaton: Automaton, id: number) => string}
 */
export const startNames = ({ starts }, id) =>
  starts
    .filter(({ state }) => state === id && starts.length > 1)
    .map(({ condition, line_start }) => `${line_start ? "^" : ""}${condition}`)
    .join(" ");

export class AutomatonPicture {
  /** @type {Look} */
  #look = { state: () => "" };
  /** @type {number[][]} */
  #centres = [];
  /** @type {Map<Edge, number[]>} */
  #controls = new Map();

  /**
   * @param {string} title
   * @param {Automaton} automaton
   */
  constructor(title, automaton) {
    const { states } = automaton;
    this.automaton = automaton;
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
    const hasLoops = this.edges.some(({ from, to }) => from === to);
    const size = { width: 2 * RADIUS + (hasLoops ? 56 : 14), height: 2 * RADIUS };
    const { corners } = layOutLayers(
      this.states.map(() => size),
      forward,
      longest + (hasLoops ? 60 : 26),
    );
    this.#centres = corners.map(([y, x]) => [x, y]);
    const pairs = new Set(this.edges.map(({ from, to }) => `${from} ${to}`));
    for (const edge of this.edges) {
      if (edge.from !== edge.to)
        this.#controls.set(edge, this.#control(edge, pairs.has(`${edge.to} ${edge.from}`)));
    }
    const summits = [...this.#controls].map(([{ from, to }, control]) =>
      along(this.#centres[from], control, this.#centres[to], 0.5),
    );
    const [left, top] = [0, 1].map((axis) =>
      [...this.#centres, ...summits].reduce((min, point) => Math.min(min, point[axis]), Infinity),
    );
    const labelWidth = Math.max(
      ...this.automaton.starts.map(({ state }) => widthOf(this.#startLabel(state))),
    );
    for (const point of [...this.#centres, ...summits, ...this.#controls.values()]) {
      point[0] += MARGIN + labelWidth - left;
      point[1] += MARGIN - top;
    }
    const [width, height] = [0, 1].map(
      (axis) =>
        [...this.#centres, ...summits].reduce((max, point) => Math.max(max, point[axis]), 0) +
        MARGIN,
    );
    Object.assign(this.canvas, { width, height });
  }

  /**
   * The control point of the flattest curve that keeps clear of the other states. Two edges between
   * the same states each bow to their right.
   * @param {Edge} edge
   * @param {boolean} hasOpposite
   */
  #control({ from, to }, hasOpposite) {
    const [start, end] = [this.#centres[from], this.#centres[to]];
    const [dx, dy] = [end[0] - start[0], end[1] - start[1]];
    const distance = Math.hypot(dx, dy);
    const others = this.#centres.filter(
      ([x], id) =>
        id !== from && id !== to && Math.abs(x - start[0] - dx / 2) <= Math.abs(dx) / 2 + 1,
    );
    const controls = BOWS.filter((bow) => bow > 0 || !hasOpposite).map((bow) => [
      start[0] + dx / 2 - (bow * dy) / distance,
      start[1] + dy / 2 + (bow * dx) / distance,
    ]);
    /** @param {number[]} control */
    const isClear = (control) =>
      others.every(([x, y]) => {
        const [atX, atY] = along(start, control, end, dx === 0 ? 0.5 : (x - start[0]) / dx);
        return Math.hypot(atX - x, atY - y) > 2 * RADIUS;
      });
    return controls.find(isClear) ?? controls[1];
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
    const starts = new Set(this.automaton.starts.map(({ state }) => state));
    return [
      ...this.edges.filter(isInSight).map((edge) => this.#arrow(edge)),
      ...[...starts].map((id) => this.#entrance(id)),
      ...this.states.map((state) => this.#circle(state)),
    ];
  }

  /** @param {number} id */
  #startLabel(id) {
    return shortened(startNames(this.automaton, id), 2 * MAX_LABEL);
  }

  /** @param {number} id A start state. */
  #entrance(id) {
    const [x, y] = this.#centres[id];
    return svg(
      "g",
      { class: "arrow start" },
      svg("path", { d: `M${x - RADIUS - 22} ${y}h20` }),
      arrowHead([x - RADIUS - 1, y], [0, y]),
      svg("text", { x: x - RADIUS - 26, y: y + 4, "text-anchor": "end" }, this.#startLabel(id)),
    );
  }

  /** @param {Edge} edge */
  #arrow(edge) {
    const [start, end] = [this.#centres[edge.from], this.#centres[edge.to]];
    const control = this.#controls.get(edge);
    let d, head, place;
    if (!control) {
      const [x, y] = [start[0], start[1] - RADIUS + 1];
      d = `M${x - 8} ${y}C${x - 24} ${y - 30} ${x + 24} ${y - 30} ${x + 8} ${y}`;
      [head, place] = [arrowHead([x + 8, y], [x + 17, y - 20]), [x, y - 27]];
    } else {
      const [from, to] = [rim(start, control), rim(end, control)];
      const [x, y] = along(from, control, to, 0.5);
      [d, head, place] = [`M${from}Q${control} ${to}`, arrowHead(to, control), [x, y - 5]];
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
    const isDead = id === this.automaton.dead;
    const note = this.#look.note?.(id) || (isDead && "dead");
    return svg(
      "g",
      { class: `state ${isDead ? "dead " : ""}${this.#look.state(id)}` },
      svg("circle", { cx, cy, r: RADIUS }),
      accepting && svg("circle", { cx, cy, r: RADIUS - 3.5 }),
      svg("text", { x: cx, y: cy + 4.5 }, name),
      note &&
        svg("text", { class: "note", x: cx, y: cy + RADIUS + 13 }, shortened(note, MAX_LABEL)),
    );
  }
}
