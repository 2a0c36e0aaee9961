// The state of a grammar's page: the grammar, the method in use, and what the reader has selected.
// Every view highlights its part of the selection.
import { button, classes, html } from "../common/dom.js";

/**
 * @typedef {object} GrammarSelection
 * @property {number} [state] A row of an LR table.
 * @property {string} [nonterminal] A row of the LL(1) table.
 * @property {string} [symbol] A column.
 * @property {number} [rule]
 */

/**
 * A symbol may be called `constructor`, which every object seems to have.
 * @template T
 * @param {Record<string, T> | undefined} record
 * @param {string} name
 */
export function entryOf(record, name) {
  return record && Object.hasOwn(record, name) ? record[name] : undefined;
}

/** @param {string} code Such as "s5" or "r2". */
export function actionInWords(code) {
  if (code === "acc" || code === "err") return code === "acc" ? "accept" : "error";
  return `${code[0] === "s" ? "shift" : "reduce"} ${code.slice(1)}`;
}

export class GrammarModel {
  /** @type {GrammarSelection} */
  selection = {};
  /** The step of the trace that is next to be taken. */
  position = 0;
  onChange = () => {};

  /** @param {import("./recorded.js").Recorded} data */
  constructor(data) {
    this.data = data;
    this.grammar = data.analysis;
    this.nonterminals = new Set(this.grammar.nonterminals);
    this.method = data.methods.find(({ key }) => key === data.method) ?? data.methods[0];
  }

  get isTopDown() {
    return this.method.key === "ll1";
  }

  get steps() {
    return this.method.parse?.steps ?? [];
  }

  /** @param {string | null | undefined} key */
  titleOf(key) {
    return this.data.methods.find((method) => method.key === key)?.title;
  }

  /** @param {number} number */
  ruleText(number) {
    const { left, right } = this.grammar.rules[number - 1];
    return `${left} → ${right.join(" ") || "ε"}`;
  }

  /** @param {import("./recorded.js").Item} item */
  itemText({ text }) {
    return text.replace(" -> ", " → ");
  }

  /** @param {GrammarSelection} selection */
  select(selection) {
    this.selection = selection;
    this.onChange();
  }

  /** @param {number} position A step chooses the cell of the table that it obeys. */
  goToStep(position) {
    this.position = position;
    const step = this.steps[position];
    if (!step) return this.select({});
    const top = step.stack.at(-1) ?? "";
    this.select({
      state: step.states?.at(-1),
      nonterminal: this.isTopDown && this.nonterminals.has(top) ? top : undefined,
      symbol: this.method.parse?.input[step.position] ?? "$",
      rule: step.rule,
    });
  }

  /**
   * The members of FIRST or FOLLOW of a nonterminal.
   * @param {"first" | "follow"} set
   * @param {string} name
   */
  memberButtons(set, name) {
    const members = entryOf(this.grammar[set], name)?.map((member) => this.symbolButton(member));
    const hasEpsilon = set === "first" && this.grammar.nullable.includes(name);
    return hasEpsilon ? [...(members ?? []), html("span", "word", "ε")] : members;
  }

  /** @param {string} name A symbol that can be selected. */
  symbolButton(name) {
    const lit = name === this.selection.symbol || name === this.selection.nonterminal;
    const isNonterminal = this.nonterminals.has(name);
    const click = () =>
      this.select(
        isNonterminal && this.isTopDown
          ? { nonterminal: name }
          : { state: this.selection.state, symbol: name },
      );
    return button(name, click, { class: classes({ word: true, terminal: !isNonterminal, lit }) });
  }
}
