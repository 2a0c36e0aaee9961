// What stays beside every view: the rules, and the chosen state or nonterminal in full.
import { button, classes, factList, hint, html, pane, refill } from "../common/dom.js";
import { Rows } from "../common/rows.js";
import { actionInWords } from "./model.js";

/**
 * @param {GrammarModel} model
 * @param {import("./recorded.js").ConflictCell} cell
 */
export function conflictInWords(model, { terminal, conflict, chosen, candidates, precedence }) {
  const competing = `On ${terminal}: ${candidates.map(actionInWords).join(" or ")}.`;
  if (conflict) return `${competing} A conflict; by default, ${actionInWords(chosen)}.`;
  const reasons = precedence.map(({ rule, verdict, by_associativity }) =>
    by_associativity
      ? `${model.ruleText(rule)} is on the level of ${terminal}, whose associativity decides`
      : `${model.ruleText(rule)} binds ${verdict === "reduce" ? "tighter" : "looser"} than ${terminal}`,
  );
  return `${competing} ${reasons.join("; ")}: ${actionInWords(chosen)}.`;
}

export class RulesPane {
  /** @param {GrammarModel} model */
  constructor(model) {
    this.model = model;
    const { rules } = model.grammar;
    this.list = new Rows(
      "Rules",
      rules.length,
      (index) => this.#rule(rules[index]),
      (index) => model.select({ rule: index + 1 }),
    );
    const grammar = pane("Rules", hint(`start: ${model.grammar.start}`), this.list.element);
    grammar.style.flex = `0 1 ${Math.min(1.4 * rules.length + 3.4, 20)}rem`;
    this.title = html("span");
    this.details = html("div", { class: "prose details", tabindex: 0 });
    this.element = html("div", "column", grammar, pane(this.title, null, this.details));
  }

  /** @param {import("./recorded.js").Analysis["rules"][0]} rule */
  #rule({ number, left, right }) {
    const { selection, nonterminals } = this.model;
    /** @param {string} name */
    const word = (name) => {
      const occurrence = name === selection.symbol || name === selection.nonterminal;
      return html("span", classes({ terminal: !nonterminals.has(name), occurrence }), name);
    };
    const symbols = right.length > 0 ? right.flatMap((name) => [" ", word(name)]) : " ε";
    const text = html("span", "text", word(left), " →", symbols);
    return html(
      "div",
      classes({ lit: number === selection.rule }),
      html("span", "margin", number),
      text,
    );
  }

  /** @param {import("./recorded.js").State} state */
  #describeState({ id, items, transitions, contests }) {
    const { model } = this;
    const { selection } = model;
    this.title.textContent = `State ${id}`;
    /** @param {import("./recorded.js").Item} item */
    const acts = ({ rule, dot }) => {
      const next = model.grammar.rules[rule - 1]?.right[dot];
      return selection.rule === undefined
        ? next !== undefined && next === selection.symbol
        : rule === selection.rule && next === undefined;
    };
    refill(
      this.details,
      html(
        "ul",
        "items",
        items.map((item) =>
          html(
            "li",
            classes({ closure: !item.kernel, lit: acts(item) }),
            model.itemText(item),
            item.lookaheads && html("span", "lookaheads", `  [${item.lookaheads.join(" ")}]`),
          ),
        ),
      ),
      model.method.kernels_only &&
        html("p", "hint", "The items that the closure adds are left out, since they are so many."),
      html(
        "p",
        "exits",
        Object.entries(transitions).map(([symbol, state]) =>
          button(`${symbol} → ${state}`, () => model.select({ state })),
        ),
      ),
      contests.map((cell) =>
        html("p", `remark ${cell.conflict ? "error" : "decision"}`, conflictInWords(model, cell)),
      ),
    );
  }

  /** @param {string} name */
  #describeNonterminal(name) {
    const { model } = this;
    this.title.textContent = name;
    const facts = [
      ["Nullable", model.grammar.nullable.includes(name) ? "yes" : "no"],
      ["FIRST", model.memberButtons("first", name)],
      ["FOLLOW", model.memberButtons("follow", name)],
    ];
    refill(this.details, factList(facts));
  }

  update() {
    const { selection, method, grammar, nonterminals } = this.model;
    this.list.current = (selection.rule ?? 0) - 1;
    this.list.show(this.list.current);
    const state = method.automaton?.states[selection.state ?? -1];
    const name =
      selection.nonterminal ?? grammar.rules[this.list.current]?.left ?? selection.symbol ?? "";
    if (state) return this.#describeState(state);
    if (nonterminals.has(name)) return this.#describeNonterminal(name);
    this.title.textContent = "Details";
    refill(
      this.details,
      html("p", "hint", "Choose a state, a cell, a rule or a nonterminal to see more of it here."),
    );
  }
}
