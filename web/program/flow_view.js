// Each routine's control-flow graph, before or after optimisation.
import { classes, counted, html, notice, pane, refill, switcher } from "../common/dom.js";
import { GraphPicture } from "../common/graph_picture.js";

/** @typedef {import("./recorded.js").Block} Block */

const MAX_BLOCKS = 500;
const MAX_BLOCK_LINES = 60;

export class FlowView {
  #routine = 0;
  /** @type {Block[]} Those that are drawn. */
  #blocks = [];
  /** @type {GraphPicture | undefined} */
  #picture;

  /**
   * @param {NonNullable<import("./recorded.js").Recorded["code"]>} code
   * @param {number} level Of optimisation.
   * @param {SourceSelection} selection
   */
  constructor({ lowered, optimised }, level, selection) {
    this.selection = selection;
    this.ir = lowered;
    const change = () => this.#open(this.#routine);
    this.withCode = html("input", { type: "checkbox", checked: "", change });
    this.withFailures = html("input", { type: "checkbox", change });
    /** @type {HTMLSelectElement} */
    this.menu = html("select", {
      "aria-label": "Routine",
      change: () => this.#open(this.menu.selectedIndex),
    });
    const stage = switcher("Stage", ["As lowered", `After -O${level}`], 0, (index) => {
      const name = this.ir.routines[this.#routine]?.name;
      this.ir = index === 0 ? lowered : optimised;
      // A routine that has been inlined is gone, and its code is in another.
      const same = this.ir.routines.findIndex((routine) => routine.name === name);
      this.#open(Math.max(0, same >= 0 ? same : this.#routineOfSelection()));
    });
    this.holder = html("div", "column");
    this.caption = html("footer", "caption hint");
    this.element = pane(
      this.menu,
      [
        html("label", {}, this.withCode, "Instructions"),
        html("label", {}, this.withFailures, "Failed checks"),
        stage,
      ],
      this.holder,
      this.caption,
    );
  }

  /** @param {Block} block */
  #isLit([, first, end]) {
    return this.ir.tokens.slice(first, end).some((token) => this.selection.ownsCodeAt(token));
  }

  #routineOfSelection() {
    return this.ir.routines.findIndex(({ blocks }) => blocks.some((block) => this.#isLit(block)));
  }

  /** @param {Block} block */
  #card([name, first, end]) {
    const lines = this.ir.lines
      .slice(first, Math.min(end, first + MAX_BLOCK_LINES))
      .map((line) => line.trim().replace(/(, (align \d+|![\w.]+ !\d+))+$/, ""));
    if (end - first > lines.length) lines.push(`… and ${end - first - lines.length} more`);
    return { title: name || "(no name)", lines: this.withCode.checked ? lines : [] };
  }

  /**
   * One arrow to each successor, with the labels of all the edges that lead there.
   * @param {Block[]} all
   */
  #arrows(all) {
    const places = new Map(this.#blocks.map((block, place) => [block, place]));
    return this.#blocks.flatMap(([, , , , successors], from) =>
      [...Map.groupBy(successors, ([target]) => places.get(all[target]))].flatMap(([to, edges]) =>
        to === undefined ? [] : [{ from, to, label: edges.map(([, label]) => label).join(",") }],
      ),
    );
  }

  /**
   * @param {number} card
   * @param {number} line
   */
  #select(card, line) {
    const [, first, end] = this.#blocks[card];
    const token =
      line >= 0
        ? this.ir.tokens[first + line]
        : this.ir.tokens.slice(first, end).findLast((one) => one >= 0);
    this.selection.setBeginning(token ?? -1, this);
  }

  /** @param {number} index */
  #open(index) {
    const { ir } = this;
    this.#routine = index;
    refill(
      this.menu,
      ir.routines.map(({ name }) => html("option", {}, name)),
    );
    this.menu.selectedIndex = index;
    const { name = "", blocks: all = [] } = ir.routines[index] ?? {};
    this.#blocks = all.filter(([, , , fails]) => this.withFailures.checked || !fails);
    const hidden = all.length - this.#blocks.length;
    refill(
      this.caption,
      `${counted(all.length, "block")}. A dashed arrow goes back, and closes a loop.`,
      hidden > 0 && ` Not drawn: ${counted(hidden, "block")} for reporting a failed check.`,
    );
    if (this.#blocks.length === 0 || this.#blocks.length > MAX_BLOCKS) {
      this.#picture = undefined;
      return refill(
        this.holder,
        notice(`This graph is left out: a picture holds at most ${MAX_BLOCKS} blocks.`),
      );
    }
    this.#picture = new GraphPicture(
      `The control flow of ${name}`,
      this.#blocks.map((block) => this.#card(block)),
      this.#arrows(all),
      {
        cardStyle: (card) =>
          classes({ lit: this.#isLit(this.#blocks[card]), fails: this.#blocks[card][3] }),
        lineStyle: (card, line) =>
          classes({ lit: this.selection.ownsCodeAt(ir.tokens[this.#blocks[card][1] + line]) }),
        onSelect: (card, line) => this.#select(card, line),
      },
    );
    refill(this.holder, this.#picture.element);
    const [first = 0, ...others] = this.#litCards();
    this.#picture.show(first, others.at(-1));
  }

  #litCards() {
    return [...this.#blocks.keys()].filter((card) => this.#isLit(this.#blocks[card]));
  }

  update() {
    if (this.selection.origin === this && this.#picture) return this.#picture.show(-1);
    const lit = this.#litCards();
    const elsewhere = lit.length === 0 ? this.#routineOfSelection() : -1;
    if (elsewhere >= 0 || !this.#picture) this.#open(elsewhere >= 0 ? elsewhere : this.#routine);
    else this.#picture.show(lit[0] ?? -1, lit.at(-1));
  }
}
