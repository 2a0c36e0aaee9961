// The program's run, a statement at a time: its memory, its IR and its output so far.
import { Canvas } from "../common/canvas.js";
import { counted, hint, html, pair, pane, refill } from "../common/dom.js";
import { Player } from "../common/player.js";
import { ListingPane } from "./code_views.js";
import { MemoryPicture } from "./memory_picture.js";

/**
 * A run-time error as the command line prints it.
 * @param {{error?: string, callers?: string[]}} ending
 */
export function errorWithCallers({ error, callers = [] }) {
  return error && [error, ...callers].join("\n  ");
}

export class RunView {
  /** The selection follows the steps, and is given back when the reader leaves. */
  borrowsSelection = true;
  /** @type {MemoryPicture | undefined} */
  #picture;

  /**
   * @param {Recording} recording
   * @param {import("./recorded.js").Run} run It has at least one step.
   * @param {import("./recorded.js").Ir} ir
   * @param {SourceSelection} selection
   */
  constructor(recording, run, ir, selection) {
    this.recording = recording;
    this.run = run;
    this.selection = selection;
    this.player = new Player(() => this.#selectStatement());
    this.player.set(0, run.steps.length - 1);
    this.canvas = new Canvas("Frames and heap", () => this.#picture?.paint() ?? []);
    this.listing = new ListingPane("IR", ir, recording, selection);
    this.output = html("pre", { class: "output", tabindex: 0, "aria-label": "Output so far" });
    this.remark = html("p", {
      class: `remark ${run.error ? "error" : "agreed"}`,
      "aria-live": "polite",
    });
    this.unshown = hint("");
    const legend = [
      html("span", "legend static", "static link"),
      html("span", "legend dynamic", "dynamic link"),
      html("span", "legend pointer", "pointer or var"),
      html("span", "legend sharing", "same elements"),
      hint("? is not set"),
      this.unshown,
    ];
    const below = pair([this.listing, { element: pane("Output", null, this.output) }]);
    below.classList.add("below");
    this.element = html(
      "div",
      "column",
      html("div", "bar", this.player.element),
      pane("Memory", legend, this.canvas.element, this.remark),
      below,
    );
  }

  /** From the start of the statement to its end, or to the end of its line. */
  #selectStatement() {
    const { tokens } = this.recording;
    const [first] = this.run.steps[this.player.position];
    const statement = this.recording
      .nodesAround({ first, end: first + 1 })
      .find((node) => node.first === first && node.kind !== "Program" && node.kind !== "Block");
    let end = first + 1;
    while (end < (statement?.end ?? 0) && tokens[end].row === tokens[first].row) ++end;
    this.selection.set({ first, end }, this);
  }

  #show() {
    const { steps, boxes, printed, reason, status } = this.run;
    const { position, last } = this.player;
    const [, , frames, heap, heapCount] = steps[position];
    /** @param {number} box */
    const unpack = (box) => JSON.parse(boxes[box][0]);
    const { width, height, stack } = (this.#picture = new MemoryPicture(
      frames.map(unpack),
      heap.map(unpack),
    ));
    const top = stack[stack.length - 1];
    Object.assign(this.canvas, { width, height }).show({ ...top, x: 0, height: top.height + 10 });
    refill(
      this.unshown,
      heapCount > heap.length && `${counted(heapCount - heap.length, "heap variable")} not drawn`,
    );

    const isLast = position === last;
    const pieces = steps.slice(0, position + 1).map(([, piece]) => piece);
    refill(this.output, pieces.join(""), isLast && printed);
    this.output.scrollTop = this.output.scrollHeight;
    const ending =
      errorWithCallers(this.run) ??
      (reason ? `The recording stops here: ${reason}.` : `The program ends with status ${status}.`);
    this.remark.hidden = !isLast;
    refill(this.remark, isLast && ending.trim());
    this.listing.update();
  }

  /** To choose a piece of the program is to go to the next step on its line. */
  update() {
    const { selection, player, run } = this;
    if (selection.origin === this) return this.#show();
    const { tokens } = this.recording;
    const row = tokens[selection.mainToken]?.row;
    const onRow = [...run.steps.keys()].filter((step) => tokens[run.steps[step][0]].row === row);
    player.goTo(onRow.find((step) => step > player.position) ?? onRow[0] ?? player.position);
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    this.player.onKey(event);
  }
}
