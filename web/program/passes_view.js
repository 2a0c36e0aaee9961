// The optimiser's passes on one routine, a pass at a time: what changed, and the flow graph after it.
import { classes, html, notice, pair, pane, refill } from "../common/dom.js";
import { Player } from "../common/player.js";
import { Rows } from "../common/rows.js";
import { FlowGraph, isPhi, withoutTrailers } from "./flow_graph.js";

export class PassesView {
  /** @param {import("./recorded.js").Passes} passes Some of which changed something. */
  constructor({ changes, lines, is_whole }) {
    this.lines = lines;
    this.byRoutine = Map.groupBy(changes, ({ routine }) => routine);
    /** @type {HTMLSelectElement} */
    this.menu = html(
      "select",
      { "aria-label": "Routine", change: () => this.#start() },
      [...this.byRoutine.keys()].map((name) => html("option", {}, name)),
    );
    this.player = new Player(() => this.#show());
    this.purpose = html("p", { class: "remark agreed purpose", "aria-live": "polite" });
    this.diff = html("div", "column");
    this.graph = new FlowGraph();
    this.graph.withCode.checked = false;
    const { tools, holder, caption } = this.graph;
    const panes = pair([
      { element: pane("What changed", null, this.diff) },
      { element: pane("After it", tools, holder, caption) },
    ]);
    this.element = html(
      "div",
      "column passes",
      html("div", "bar", this.menu, this.player.element),
      this.purpose,
      panes,
      !is_whole && notice("The later passes are left out; 'duet emit passes' prints them."),
    );
  }

  get #changes() {
    return this.byRoutine.get(this.menu.value) ?? [];
  }

  #start() {
    this.player.set(0, this.#changes.length - 1);
    this.#show();
  }

  #show() {
    const { pass, routine, purpose, diff, blocks } = this.#changes[this.player.position];
    refill(this.purpose, html("b", {}, `${pass}: `), purpose);
    const lines = diff.map((number) => this.lines[number]);
    const list = new Rows("The pass as a diff", lines.length, (index) => {
      const [mark, text] = lines[index];
      return html(
        "div",
        classes({ added: mark === "+", removed: mark === "-" }),
        html("span", "margin", mark),
        html("span", classes({ text: true, phi: isPhi(text) }), withoutTrailers(text)),
      );
    });
    refill(this.diff, list.element);
    list.show(
      lines.findIndex(([mark]) => mark !== " "),
      4,
    );
    const after = lines.filter(([mark]) => mark !== "-");
    this.graph.open({
      name: routine,
      blocks,
      lines: after.map(([, text]) => text),
      isLit: (line) => after[line]?.[0] === "+",
      onSelect: () => {},
    });
  }

  update() {
    if (this.diff.childElementCount === 0) this.#start();
    else this.#show();
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    this.player.onKey(event);
  }
}
