// The parsing table: ACTION and GOTO, or the LL(1) table.
import { button, clamp, classes, hint } from "../common/dom.js";
import { html, notice, pane, refill, scrollWithin } from "../common/dom.js";
import { entryOf } from "./model.js";

/** @typedef {{text: string, rules: number[], mark?: "conflict" | "settled"}} Cell */

/**
 * @typedef {object} Grid
 * @property {[title: string, symbols: string[]][]} groups Of columns.
 * @property {GrammarSelection[]} rows What choosing each one chooses.
 * @property {(row: number, symbol: string) => Cell} cell
 */

/** A table with more cells than this is shown some rows at a time. */
const MAX_CELLS_AT_ONCE = 3000;

/**
 * @param {GrammarModel} model
 * @param {import("./recorded.js").TableRow[]} states
 * @returns {Grid}
 */
function lrGrid({ grammar }, states) {
  return {
    groups: [
      ["ACTION", grammar.terminals],
      ["GOTO", grammar.nonterminals],
    ],
    rows: states.map(({ id }) => ({ state: id })),
    cell: (row, symbol) => {
      const { action, goto, contests } = states[row];
      const cell = contests.find(({ terminal }) => terminal === symbol);
      const codes = cell?.conflict
        ? cell.remaining
        : [cell?.chosen ?? entryOf(action, symbol) ?? String(entryOf(goto, symbol) ?? "")];
      const rules = codes
        .filter((code) => code.startsWith("r"))
        .map((code) => Number(code.slice(1)));
      return {
        text: codes.join("/"),
        rules,
        mark: cell && (cell.conflict ? "conflict" : "settled"),
      };
    },
  };
}

/**
 * @param {GrammarModel} model
 * @param {Record<string, Record<string, number[]>>} table
 * @returns {Grid}
 */
function llGrid({ grammar }, table) {
  const names = grammar.nonterminals.filter((name) => entryOf(table, name));
  return {
    groups: [["The rule to expand by, for each lookahead", grammar.terminals]],
    rows: names.map((nonterminal) => ({ nonterminal })),
    cell: (row, symbol) => {
      const rules = entryOf(table[names[row]], symbol) ?? [];
      return { text: rules.join("/"), rules, mark: rules.length > 1 ? "conflict" : undefined };
    },
  };
}

class TableView {
  #first = 0;

  /**
   * @param {GrammarModel} model
   * @param {Grid} grid
   */
  constructor(model, grid) {
    this.model = model;
    this.grid = grid;
    this.columns = grid.groups.flatMap(([, symbols]) => symbols);
    this.pageSize = Math.max(10, Math.floor(MAX_CELLS_AT_ONCE / this.columns.length));
    this.pager = html("span");
    this.sheet = html("div", {
      class: "grid",
      tabindex: 0,
      role: "group",
      "aria-label": "The table. The arrow keys move from cell to cell.",
    });
    this.sheet.addEventListener("keydown", (event) => this.#onKey(event));
    const key = model.isTopDown
      ? "A cell gives the number of a rule; an empty one is an error. Two rules in a box are a conflict."
      : "s4: shift, to state 4. r2: reduce by rule 2. Empty: an error. Boxed: a conflict. *: settled by precedence.";
    this.element = pane(
      `The ${model.method.title} table`,
      this.pager,
      this.sheet,
      html("footer", "caption hint", key),
    );
  }

  get #selectedRow() {
    const { state, nonterminal } = this.model.selection;
    return this.grid.rows.findIndex(
      (row) => row.state === state && row.nonterminal === nonterminal,
    );
  }

  /**
   * @param {number} row
   * @param {string} [symbol]
   */
  #select(row, symbol) {
    const rule = symbol === undefined ? undefined : this.grid.cell(row, symbol).rules[0];
    this.model.select({ ...this.grid.rows[row], symbol, rule });
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    if (!event.key.startsWith("Arrow")) return;
    event.preventDefault();
    const row =
      this.#selectedRow + Number(event.key === "ArrowDown") - Number(event.key === "ArrowUp");
    const column =
      this.columns.indexOf(this.model.selection.symbol ?? "") +
      Number(event.key === "ArrowRight") -
      Number(event.key === "ArrowLeft");
    this.#select(
      clamp(row, 0, this.grid.rows.length - 1),
      this.columns[clamp(column, 0, this.columns.length - 1)],
    );
  }

  /**
   * @param {number} row
   * @param {boolean} isSelected
   */
  #row(row, isSelected) {
    const { selection, grammar } = this.model;
    const { state, nonterminal } = this.grid.rows[row];
    const seeksRule = selection.rule !== undefined && selection.symbol === undefined;
    return html(
      "tr",
      classes({ crossed: isSelected }),
      html("th", { scope: "row", click: () => this.#select(row) }, state ?? nonterminal),
      this.columns.map((symbol, column) => {
        const { text, rules, mark = "" } = this.grid.cell(row, symbol);
        const crossed = symbol === selection.symbol;
        const lit = seeksRule ? rules.includes(selection.rule ?? 0) : isSelected && crossed;
        const style = classes({
          [mark]: mark,
          lit,
          crossed,
          divided: column === grammar.terminals.length,
        });
        return html(
          "td",
          { class: style, click: () => this.#select(row, symbol) },
          text,
          mark === "settled" && "*",
        );
      }),
    );
  }

  #draw() {
    const { grid, pageSize } = this;
    const [first, chosen] = [this.#first, this.#selectedRow];
    const end = Math.min(first + pageSize, grid.rows.length);
    /** @param {number} to */
    const turnTo = (to) => () => {
      this.#first = to;
      this.#draw();
    };
    refill(
      this.pager,
      grid.rows.length > pageSize && [
        hint(`rows ${first} to ${end - 1} of ${grid.rows.length} `),
        button("Earlier", turnTo(Math.max(0, first - pageSize))),
        button("Later", turnTo(end < grid.rows.length ? end : first)),
      ],
    );
    const rows = Array.from({ length: end - first }, (_, i) =>
      this.#row(first + i, first + i === chosen),
    );
    refill(this.sheet, html("table", {}, this.#head(), html("tbody", {}, rows)));
  }

  #head() {
    const { model } = this;
    const groups = this.grid.groups.map(([title, symbols], i) =>
      html("th", { class: classes({ divided: i > 0 }), colspan: symbols.length }, title),
    );
    const symbols = this.columns.map((symbol, column) => {
      const crossed = symbol === model.selection.symbol;
      const style = classes({ crossed, divided: column === model.grammar.terminals.length });
      const click = () => model.select({ symbol });
      return html("th", { scope: "col", class: style, click }, symbol);
    });
    const corner = html("th", {}, model.isTopDown ? "" : "State");
    return html(
      "thead",
      {},
      html("tr", "groups", html("td"), groups),
      html("tr", {}, corner, symbols),
    );
  }

  update() {
    const chosen = this.#selectedRow;
    if (chosen >= 0) this.#first = chosen - (chosen % this.pageSize);
    this.#draw();
    scrollWithin(
      this.sheet,
      this.sheet.querySelector("td.lit") ?? this.sheet.querySelector("tr.crossed > th"),
      60,
    );
  }
}

/**
 * @param {GrammarModel} model
 * @returns {View}
 */
export function tableView(model) {
  const { table, too_large } = model.method;
  if (!table) return { element: notice(too_large) };
  return new TableView(
    model,
    table.states ? lrGrid(model, table.states) : llGrid(model, table.table ?? {}),
  );
}
