// Draws one routine's basic blocks, joined by their jumps or as their dominator tree.
import { classes, counted, html, notice, refill } from "../common/dom.js";
import { GraphPicture } from "../common/graph_picture.js";

/** @typedef {import("./recorded.js").Block} Block */

/**
 * @typedef {object} FlowSubject
 * @property {string} name
 * @property {Block[]} blocks
 * @property {string[]} lines
 * @property {(line: number) => boolean} isLit
 * @property {(block: Block, line: number) => void} onSelect The line is -1 for the whole block.
 */

const MAX_BLOCKS = 500;
const MAX_BLOCK_LINES = 60;

/** @param {string} line Of IR. */
export function withoutTrailers(line) {
  return line.replace(/(, (align \d+|![\w.]+ !\d+))+$|\s+; preds = .*| #\d+(?=( \{)?$)/, "");
}

/** @param {string} line Of IR. */
export function isPhi(line) {
  return line?.includes(" = phi ");
}

/**
 * @param {string} name
 * @param {string[]} all
 */
function blockCard(name, all) {
  const lines = all.slice(0, MAX_BLOCK_LINES).map((line) => withoutTrailers(line.trim()));
  if (all.length > lines.length) lines.push(`… and ${all.length - lines.length} more`);
  return { title: name || "(no name)", lines };
}

export class FlowGraph {
  /** @type {FlowSubject | undefined} */
  #subject;
  /** @type {Block[]} Those that are drawn. */
  #blocks = [];
  /** @type {GraphPicture | undefined} */
  #picture;
  /** @type {Block | undefined} The one whose dominators are marked. */
  #chosen;

  constructor() {
    const change = () => this.#subject && this.open(this.#subject);
    this.withCode = html("input", { type: "checkbox", checked: "", change });
    this.withFailures = html("input", { type: "checkbox", change });
    this.asTree = html("input", { type: "checkbox", change });
    this.tools = [
      html("label", {}, this.withCode, "Instructions"),
      html("label", {}, this.withFailures, "Failed checks"),
      html("label", {}, this.asTree, "Dominator tree"),
    ];
    this.holder = html("div", "column");
    this.caption = html("footer", "caption hint");
  }

  /**
   * The lines that a block's card shows. Phi nodes are always among them.
   * @param {Block} block
   * @param {string[]} lines
   */
  #linesOf([, first, end], lines) {
    return Array.from({ length: end - first }, (_, i) => first + i).filter(
      (line) => this.withCode.checked || isPhi(lines[line]),
    );
  }

  /**
   * One arrow to each successor, with the labels of all the edges that lead there.
   * @param {Block[]} all
   */
  #arrows(all) {
    const places = new Map(this.#blocks.map((block, place) => [block, place]));
    return this.#blocks.flatMap(([, , , , successors, dominator], place) => {
      const above = places.get(all[dominator]);
      if (this.asTree.checked)
        return above === undefined ? [] : [{ from: above, to: place, label: "" }];
      return [...Map.groupBy(successors, ([target]) => places.get(all[target]))].flatMap(
        ([to, edges]) =>
          to === undefined
            ? []
            : [{ from: place, to, label: edges.map(([, label]) => label).join(",") }],
      );
    });
  }

  /** @param {Block} block */
  #isLit([, first, end]) {
    return Array.from({ length: end - first }).some((_, i) => this.#subject?.isLit(first + i));
  }

  /** @param {Block} block */
  #dominatesChosen(block) {
    const all = this.#subject?.blocks ?? [];
    let above = this.#chosen && all[this.#chosen[5]];
    while (above && above !== block) above = all[above[5]];
    return above === block;
  }

  /** @param {FlowSubject} subject */
  open(subject) {
    const { name, blocks: all, lines, isLit, onSelect } = (this.#subject = subject);
    this.#chosen = undefined;
    const blocks = (this.#blocks = all.filter(
      ([, , , fails]) => this.withFailures.checked || !fails,
    ));
    refill(
      this.caption,
      `${counted(all.length, "block")}. `,
      this.asTree.checked
        ? "Every path to a block goes through those above it."
        : "A dashed arrow closes a loop. Choose a block to see its dominators in green.",
      all.length > blocks.length &&
        ` Not drawn: ${counted(all.length - blocks.length, "block")} for a failed check.`,
    );
    this.#picture = undefined;
    if (blocks.length === 0 || blocks.length > MAX_BLOCKS)
      return refill(
        this.holder,
        notice(`This graph is left out: a picture holds at most ${MAX_BLOCKS} blocks.`),
      );
    const shown = blocks.map((block) => this.#linesOf(block, lines));
    this.#picture = new GraphPicture(
      `The control flow of ${name}`,
      blocks.map(([title], card) =>
        blockCard(
          title,
          shown[card].map((line) => lines[line]),
        ),
      ),
      this.#arrows(all),
      {
        cardStyle: (card) =>
          classes({
            lit: this.#isLit(blocks[card]),
            fails: blocks[card][3],
            dominates: this.#dominatesChosen(blocks[card]),
          }),
        lineStyle: (card, line) =>
          classes({ lit: isLit(shown[card][line]), phi: isPhi(lines[shown[card][line]]) }),
        onSelect: (card, line) => {
          this.#chosen = blocks[card];
          onSelect(blocks[card], shown[card][line] ?? -1);
          this.#picture?.show(-1);
        },
      },
    );
    refill(this.holder, this.#picture.element);
    if (!this.showLit()) this.#picture.show(0);
  }

  /** Draws it again, with whatever is lit in sight. Returns whether anything is. */
  showLit() {
    const lit = [...this.#blocks.keys()].filter((card) => this.#isLit(this.#blocks[card]));
    this.#picture?.show(lit[0] ?? -1, lit.at(-1));
    return lit.length > 0;
  }
}
