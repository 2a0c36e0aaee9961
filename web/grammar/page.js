// The page of `duet grammar explain`: one grammar and one input, by five methods.
import { button, classes, html, refill, scrollWithin, switcher } from "../common/dom.js";
import { Player } from "../common/player.js";
import { automatonView } from "./automaton_view.js";
import { conflictsView } from "./conflicts_view.js";
import { RulesPane } from "./rules_pane.js";
import { setsView, verdictOn } from "./sets_view.js";
import { GrammarModel } from "./model.js";
import { tableView } from "./table_view.js";
import { stepInWords, traceView } from "./trace_view.js";

class GrammarPage {
  /**
   * @param {Frame} frame
   * @param {GrammarModel} model
   */
  constructor(frame, model) {
    this.frame = frame;
    this.model = model;
    this.rules = new RulesPane(model);
    this.player = new Player(() => model.goToStep(this.player.position));
    this.input = html("div", "ribbon");
    this.stepper = html("div", "bar", this.player.element, this.input);
    const { methods, name } = model.data;
    const labels = methods.map((method) => [
      html("b", {}, method.title),
      html("small", {}, verdictOn(model, method)),
    ]);
    const chooser = switcher("Method", labels, methods.indexOf(model.method), (index) => {
      this.player.pause();
      model.method = methods[index];
      model.goToStep(0);
      this.frame.rebuild();
    });
    chooser.classList.add("methods");
    /** @type {Contents} */
    this.contents = {
      path: name,
      tabs: this.#tabs(),
      side: this.rules.element,
      bar: html("div", "bars", chooser, this.stepper),
      onOpen: () => this.#update(),
    };
    model.onChange = () => {
      this.#update();
      this.frame.view?.update?.();
    };
  }

  /** @returns {Tab[]} */
  #tabs() {
    const { model } = this;
    /** @param {View} view */
    const stepped = (view) =>
      Object.assign(view, {
        onKey: (/** @type {KeyboardEvent} */ event) => this.player.onKey(event),
      });
    /** @param {GrammarSelection} selection */
    const showCell = (selection) => {
      model.select(selection);
      this.frame.open("table");
    };
    return [
      {
        id: "sets",
        title: "Sets",
        intro:
          "FIRST of a nonterminal holds the tokens that can begin it, and FOLLOW those that can come straight after it; $ is the " +
          "end of the input. It is nullable, and FIRST has ε, if it can derive nothing at all. LL(1) and SLR(1) fill their tables from these sets.",
        make: () => setsView(model),
      },
      {
        id: "automaton",
        title: "Automaton",
        intro:
          "An item is a rule with a dot that marks how much of it has been seen. A state is the set of items that the parser " +
          "may be in the middle of, and reading a symbol moves the dot over it. The LR methods differ in the lookaheads on which they reduce.",
        make: () => stepped(automatonView(model)),
      },
      {
        id: "table",
        title: "Table",
        intro:
          "The table is the whole parser. The top of the stack picks a row, the next token picks a column, and the cell says " +
          "what to do. Step through the input to see which cell is read, or choose a cell to see why it holds what it does.",
        make: () => stepped(tableView(model)),
      },
      {
        id: "trace",
        title: "Trace",
        intro:
          "Each row shows the stack and the rest of the input, and then what the table says to do. LL(1) expands rules, and its " +
          "tree grows from the root. An LR parser shifts and reduces, and its tree grows from the leaves.",
        make: () => stepped(traceView(model)),
      },
      {
        id: "conflicts",
        title: "Conflicts",
        intro:
          "A conflict is a cell with more than one action. Either the method looks at too little, and a stronger one removes " +
          "it, or the fault is in the grammar. Each example is a shortest input that brings the parser to the choice, marked •.",
        make: () => conflictsView(model, showCell),
      },
    ];
  }

  #update() {
    const { model } = this;
    const step = model.steps[model.position];
    this.rules.update();
    this.player.set(model.position, Math.max(0, model.steps.length - 1));
    this.stepper.hidden = !step || !this.frame.view?.onKey;
    if (this.stepper.hidden) return this.player.pause();
    const from = Math.max(0, step.position - 4);
    const words = [...(model.method.parse?.input ?? []), "$"]
      .slice(from, from + 16)
      .map((word, i) => {
        const click = () =>
          model.goToStep(model.steps.findLastIndex(({ position }) => position <= from + i));
        const style = classes({
          read: from + i < step.position,
          lookahead: from + i === step.position,
        });
        return button(word, click, { class: style, tabindex: -1 });
      });
    const [strip, action] = [html("span", "words", words), stepInWords(model, step)];
    refill(
      this.input,
      html("span", "label", model.data.is_sample ? "Sample" : "Input"),
      strip,
      html("strong", { class: "action", title: action }, action),
    );
    scrollWithin(strip, words[step.position - from]);
  }
}

/**
 * @param {Frame} frame
 * @param {import("./recorded.js").Recorded} data
 * @param {string} view
 * @param {(contents: Contents, model: GrammarModel) => Contents} extend
 */
export function showGrammar(frame, data, view, extend = (contents) => contents) {
  const model = new GrammarModel(data);
  frame.show(extend(new GrammarPage(frame, model).contents, model), view);
  model.goToStep(0);
}
