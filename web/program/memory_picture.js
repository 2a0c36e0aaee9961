// Draws a running program's memory: the stack of frames on the left, and the heap on the right.
import { widthOf } from "../common/canvas.js";
import { classes, shortened, svg } from "../common/dom.js";

/** @typedef {import("./recorded.js").RunFrame} RunFrame */
/** @typedef {import("./recorded.js").HeapVariable} HeapVariable */
/** @typedef {import("./recorded.js").RunLink} RunLink */
/** @typedef {[name: string, value: string, note: string]} Cell */
/** @typedef {Box & {title: string, cells: Cell[], links: RunLink[]}} Plot */

const CELL_HEIGHT = 20;
const LINK_GUTTER = 46;
const MAX_VALUE_LENGTH = 40;

/**
 * What an arrow cannot say: which part of a variable it leads to, or that it stands for sharing.
 * A pointer's value says that already.
 * @param {RunLink} link
 */
function noteOn({ from, kind, from_part, heap, to, part }) {
  const target = [heap && `@${heap}`, to].filter(Boolean).join(".") + (part ?? "");
  if (kind === "sharing") return `${from_part ? `${from}${from_part} ` : ""}shares with ${target}`;
  return kind === "reference" && part ? `is ${target}` : "";
}

/**
 * @param {string} title
 * @param {Record<string, string>} values
 * @param {RunFrame | HeapVariable} box
 * @returns {Plot}
 */
function plotOf(title, values, box) {
  /** @type {RunLink[]} */
  const shares = box.shares.map((each) => ({ ...each, kind: "sharing" }));
  const links = [...box.links, ...shares];
  /** @type {Cell[]} */
  const cells = Object.entries(values).map(([name, value]) => {
    const notes = links.filter(({ from }) => from === name).map(noteOn);
    return [name, value, shortened(notes.filter(Boolean).join("; "), MAX_VALUE_LENGTH)];
  });
  const widths = cells.map(
    ([name, value, note]) =>
      widthOf(`${name}  ${note && `${note}  `}${shortened(value, MAX_VALUE_LENGTH)}`) + 8,
  );
  const width = Math.max(widthOf(title), ...widths) + 16;
  return { title, cells, links, x: 0, y: 0, width, height: CELL_HEIGHT * (cells.length + 1) + 4 };
}

/** @param {RunFrame} frame */
function callOf({ call_line, call_file }) {
  return `called from line ${call_line}${call_file ? ` of ${call_file}` : ""}`;
}

/**
 * The height of the middle of a variable's line, or of the title.
 * @param {Plot} plot
 * @param {string} [name]
 */
function levelOf({ y, cells }, name) {
  return y + CELL_HEIGHT * (cells.findIndex(([each]) => each === name) + 1.5) + 2;
}

/**
 * A curve with a head, which points the way that the curve ends.
 * @param {string} style
 * @param {number[]} points The start, two control points and the end.
 */
function curvedArrow(style, [x0, y0, x1, y1, x2, y2, x3, y3]) {
  const degrees = (Math.atan2(y3 - y2, x3 - x2) * 180) / Math.PI;
  return svg(
    "g",
    { class: `arrow ${style}` },
    svg("path", { d: `M${x0} ${y0}C${x1} ${y1} ${x2} ${y2} ${x3} ${y3}` }),
    svg("path", {
      class: "head",
      d: "M0 0l-8 -4v8z",
      transform: `translate(${x3} ${y3}) rotate(${degrees})`,
    }),
  );
}

export class MemoryPicture {
  /**
   * @param {RunFrame[]} frames
   * @param {HeapVariable[]} heap
   */
  constructor(frames, heap) {
    this.frames = frames;
    this.stack = frames.map((frame) => plotOf(frame.routine, frame.variables, frame));
    this.heap = new Map(
      heap.map((each) => [
        each.id,
        plotOf(`@${each.id} ${shortened(each.type, 16)}`, each.fields, each),
      ]),
    );
    const calls = frames.slice(1).map((frame) => widthOf(callOf(frame)));
    const width = Math.max(...this.stack.map((plot) => plot.width), ...calls, 90);
    let y = 10;
    for (const plot of this.stack)
      y += Object.assign(plot, { x: LINK_GUTTER, y, width }).height + 20;
    this.#layOutHeap(LINK_GUTTER + width + 60);
    const all = [...this.stack, ...this.heap.values()];
    this.width = Math.max(...all.map((plot) => plot.x + plot.width)) + 60;
    this.height = Math.max(...all.map((plot) => plot.y + plot.height)) + 40;
  }

  /**
   * A variable's first successor stands to its right, so that a list is a row. Any others begin
   * rows below, so that a tree lies on its side.
   * @param {number} left
   */
  #layOutHeap(left) {
    /** @param {Plot} plot */
    const successors = ({ links }) => links.flatMap(({ heap }) => this.heap.get(heap ?? 0) ?? []);
    const plots = [...this.heap.values()];
    const pointedTo = new Set(plots.flatMap(successors));
    const placed = new Set();
    // The heap starts below the main block's variables, whose arrows then cross nothing.
    let bottom = this.stack[0].y + this.stack[0].height - 20;
    /** @type {(plot: Plot, x: number, y: number) => void} */
    const place = (plot, x, y) => {
      placed.add(Object.assign(plot, { x, y }));
      bottom = Math.max(bottom, y + plot.height);
      let isFirst = true;
      for (const next of successors(plot)) {
        if (placed.has(next)) continue;
        place(next, x + plot.width + 30, isFirst ? y : bottom + 24);
        isFirst = false;
      }
    };
    for (const plot of [...plots.filter((one) => !pointedTo.has(one)), ...plots]) {
      if (!placed.has(plot)) place(plot, left, bottom + 24);
    }
  }

  /**
   * @param {Plot} plot
   * @param {string} style
   */
  #box(plot, style) {
    const { x, y, width, height, title, cells } = plot;
    return svg(
      "g",
      { class: `card ${style}` },
      svg("rect", { x, y, width, height, rx: 5 }),
      svg(
        "g",
        { class: "strip title" },
        svg("rect", { x: x + 2, y: y + 2, width: width - 4, height: CELL_HEIGHT - 1 }),
        svg("text", { x: x + 8, y: y + 16 }, title),
      ),
      cells.map(([name, value, note], i) => {
        const baseline = y + CELL_HEIGHT * (i + 1) + 16;
        return svg(
          "g",
          { class: classes({ cell: true, unset: value === "?" }) },
          value.length > MAX_VALUE_LENGTH && svg("title", {}, value),
          svg("text", { class: "name", x: x + 8, y: baseline }, name),
          note !== "" &&
            svg("text", { class: "note", x: x + 8 + widthOf(`${name}  `), y: baseline }, note),
          svg(
            "text",
            { class: "value", x: x + width - 10, y: baseline },
            shortened(value, MAX_VALUE_LENGTH),
          ),
        );
      }),
    );
  }

  /** @param {Plot} plot */
  #pointers(plot) {
    return plot.links.flatMap(({ from, kind, frame, heap, to }) => {
      const target = frame === undefined ? this.heap.get(heap ?? 0) : this.stack[frame];
      if (!target) return [];
      const [x, y, level] = [plot.x + plot.width - 5, levelOf(plot, from), levelOf(target, to)];
      const [right, middle, foot] = [
        target.x + target.width,
        target.x + target.width / 2,
        target.y + target.height,
      ];
      const isNext = target.x > x && target.x - x < 70;
      const reach = Math.max(x, right) + 30 + Math.min(Math.abs(level - y) / 6, 25);
      const rest =
        isNext || (target.x > x && to)
          ? [x + 25, y, target.x - 20, level, target.x, level]
          : frame !== undefined || target === plot
            ? [reach, y, reach, level, right, level]
            : y < target.y
              ? [Math.max(middle, x + 30), y, middle, target.y - 25, middle, target.y]
              : [x + 50, Math.max(y, foot) + 40, middle, foot + 45, middle, foot];
      return [curvedArrow(kind, [x, y, ...rest])];
    });
  }

  /** @param {number} index Of a frame that is not the first. */
  #links(index) {
    const { x, y } = this.stack[index];
    const [caller, outer] = [
      this.stack[index - 1],
      this.stack[this.frames[index].static_link ?? 0],
    ];
    const bend = x - Math.min(24 + (y - outer.y) / 8, LINK_GUTTER + 8);
    const foot = caller.y + caller.height;
    return [
      curvedArrow("dynamic back", [x + 24, y, x + 24, y, x + 24, y, x + 24, foot]),
      svg("text", { class: "call-line", x: x + 34, y: y - 6 }, callOf(this.frames[index])),
      curvedArrow("static", [x, y + 16, bend, y + 16, bend, outer.y + 9, x, outer.y + 9]),
    ];
  }

  paint() {
    const heap = [...this.heap.values()];
    return [
      ...this.stack.map((plot, i) =>
        this.#box(plot, classes({ frame: true, lit: i === this.stack.length - 1 })),
      ),
      ...heap.map((plot) => this.#box(plot, "heap")),
      ...this.stack.slice(1).flatMap((_, i) => this.#links(i + 1)),
      ...[...this.stack, ...heap].flatMap((plot) => this.#pointers(plot)),
    ];
  }
}
