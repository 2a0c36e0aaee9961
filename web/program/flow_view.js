// Each routine's control-flow graph, before or after optimisation.
import { html, pane, refill, switcher } from "../common/dom.js";
import { FlowGraph } from "./flow_graph.js";

export class FlowView {
  #routine = -1;

  /**
   * @param {NonNullable<import("./recorded.js").Recorded["code"]>} code
   * @param {number} level Of optimisation.
   * @param {SourceSelection} selection
   */
  constructor({ lowered, optimised }, level, selection) {
    this.selection = selection;
    this.ir = lowered;
    this.graph = new FlowGraph();
    /** @type {HTMLSelectElement} */
    this.menu = html("select", {
      "aria-label": "Routine",
      change: () => this.#open(this.menu.selectedIndex),
    });
    const stage =
      optimised &&
      switcher("Stage", ["As lowered", `After -O${level}`], 0, (index) => {
        const name = this.ir.routines[this.#routine]?.name;
        this.ir = index === 0 ? lowered : optimised;
        // A routine that has been inlined is gone, and its code is in another.
        const same = this.ir.routines.findIndex((routine) => routine.name === name);
        this.#open(Math.max(0, same >= 0 ? same : this.#routineOfSelection()));
      });
    const { tools, holder, caption } = this.graph;
    this.element = pane(this.menu, [...tools, stage], holder, caption);
  }

  #routineOfSelection() {
    const { tokens, routines } = this.ir;
    return routines.findIndex(({ blocks }) =>
      blocks.some(([, first, end]) =>
        tokens.slice(first, end).some((token) => this.selection.ownsCodeAt(token)),
      ),
    );
  }

  /** @param {number} index */
  #open(index) {
    const { routines, lines, tokens } = this.ir;
    this.#routine = index;
    refill(
      this.menu,
      routines.map(({ name }) => html("option", {}, name)),
    );
    this.menu.selectedIndex = index;
    const { name = "", blocks = [] } = routines[index] ?? {};
    this.graph.open({
      name,
      blocks,
      lines,
      isLit: (line) => this.selection.ownsCodeAt(tokens[line]),
      onSelect: ([, first, end], line) => {
        const token =
          line >= 0 ? tokens[line] : tokens.slice(first, end).findLast((one) => one >= 0);
        this.selection.setFromCode(token ?? -1, this);
      },
    });
  }

  update() {
    if (this.selection.origin === this || this.graph.showLit()) return;
    const elsewhere = this.#routineOfSelection();
    if (elsewhere >= 0 || this.#routine < 0) this.#open(Math.max(elsewhere, 0));
  }
}
