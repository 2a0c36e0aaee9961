// What stays beside every view: the rules, and the chosen state or nonterminal in full.
import { classes, html, pane, refill } from "../common/dom.js";
import { Rows } from "../common/rows.js";
import { actionInWords, entryOf } from "./study.js";

/**
 * @param {import("./study.js").Study} study
 * @param {import("./recorded.js").Contest} contest
 */
export function contestInWords(study, { terminal, conflict, chosen, candidates, precedence }) {
  const rivals = `On ${terminal}: ${candidates.map(actionInWords).join(" or ")}.`;
  if (conflict) return `${rivals} A conflict; by default, ${actionInWords(chosen)}.`;
  const reasons = precedence.map(({ rule, verdict, by_associativity }) =>
    by_associativity
      ? `${study.ruleText(rule)} is on the level of ${terminal}, whose associativity decides`
      : `${study.ruleText(rule)} binds ${verdict === "reduce" ? "tighter" : "looser"} than ${terminal}`,
  );
  return `${rivals} ${reasons.join("; ")}: ${actionInWords(chosen)}.`;
}

export class RulesPane {
  /** @param {import("./study.js").Study} study */
  constructor(study) {
    this.study = study;
    const { rules } = study.grammar;
    this.list = new Rows(
      "Rules",
      rules.length,
      (index) => this.#rule(rules[index]),
      (index) => study.choose({ rule: index + 1 }),
    );
    const grammar = pane(
      "Grammar",
      html("span", "hint", `start: ${study.grammar.start}`),
      this.list.element,
    );
    grammar.style.flex = `0 1 ${Math.min(1.4 * rules.length + 3.4, 20)}rem`;
    this.title = html("span");
    this.details = html("div", { class: "prose details", tabindex: 0 });
    this.element = html("div", "column", grammar, pane(this.title, null, this.details));
  }

  /** @param {import("./recorded.js").Analysis["rules"][0]} rule */
  #rule({ number, left, right }) {
    const { focus, nonterminals } = this.study;
    /** @param {string} name */
    const word = (name) =>
      html(
        "span",
        classes({
          terminal: !nonterminals.has(name),
          namesake: name === focus.symbol || name === focus.nonterminal,
        }),
        name,
      );
    return html(
      "div",
      classes({ lit: number === focus.rule }),
      html("span", "margin", number),
      html(
        "span",
        "text",
        word(left),
        " →",
        right.length > 0 ? right.flatMap((name) => [" ", word(name)]) : " ε",
      ),
    );
  }

  /** @param {import("./recorded.js").State} state */
  #describeState({ id, items, transitions, contests }) {
    const { study } = this;
    const { focus } = study;
    this.title.textContent = `State ${id}`;
    /** @param {import("./recorded.js").Item} item */
    const acts = ({ rule, dot }) => {
      const next = study.grammar.rules[rule - 1]?.right[dot];
      return focus.rule === undefined
        ? next !== undefined && next === focus.symbol
        : rule === focus.rule && next === undefined;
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
            study.itemText(item),
            item.lookaheads && html("span", "lookaheads", `  [${item.lookaheads.join(" ")}]`),
          ),
        ),
      ),
      study.method.kernels_only &&
        html("p", "hint", "The items that the closure adds are left out, since they are so many."),
      html(
        "p",
        "exits",
        Object.entries(transitions).map(([symbol, state]) =>
          html("button", { click: () => study.choose({ state }) }, `${symbol} → ${state}`),
        ),
      ),
      contests.map((contest) =>
        html(
          "p",
          `remark ${contest.conflict ? "error" : "decision"}`,
          contestInWords(study, contest),
        ),
      ),
    );
  }

  /** @param {string} name */
  #describeNonterminal(name) {
    const { study } = this;
    const { first, follow, nullable } = study.grammar;
    this.title.textContent = name;
    /** @param {Record<string, string[]>} sets */
    const members = (sets) =>
      html(
        "dd",
        {},
        entryOf(sets, name)?.map((member) => study.symbolButton(member)),
      );
    refill(
      this.details,
      html(
        "dl",
        "facts",
        html("dt", {}, "Nullable"),
        html("dd", {}, nullable.includes(name) ? "yes" : "no"),
        html("dt", {}, "FIRST"),
        members(first),
        html("dt", {}, "FOLLOW"),
        members(follow),
      ),
    );
  }

  update() {
    const { focus, method, grammar, nonterminals } = this.study;
    this.list.current = (focus.rule ?? 0) - 1;
    this.list.show(this.list.current);
    const state = method.automaton?.states[focus.state ?? -1];
    const name = focus.nonterminal ?? grammar.rules[this.list.current]?.left ?? focus.symbol ?? "";
    if (state) return this.#describeState(state);
    if (nonterminals.has(name)) return this.#describeNonterminal(name);
    this.title.textContent = "Details";
    refill(
      this.details,
      html("p", "hint", "Choose a state, a cell, a rule or a nonterminal to see more of it here."),
    );
  }
}
