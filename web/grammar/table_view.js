// The parsing table: ACTION and GOTO, or the LL(1) table.
import { clamp, classes, html, notice, pane, refill, scrollWithin } from "../common/dom.js";
import { entryOf } from "./study.js";

/** @typedef {{text: string, rules: number[], mark?: "conflict" | "settled"}} Cell */

/**
 * @typedef {object} Grid
 * @property {[title: string, symbols: string[]][]} groups Of columns.
 * @property {import("./study.js").Focus[]} rows What choosing each one chooses.
 * @property {(row: number, symbol: string) => Cell} cell
 */

/** A table with more cells than this is shown some rows at a time. */
const MOST_CELLS_AT_ONCE = 3000;

/**
 * @param {import("./study.js").Study} study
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
      const contest = contests.find(({ terminal }) => terminal === symbol);
      const codes = contest?.conflict
        ? contest.remaining
        : [contest?.chosen ?? entryOf(action, symbol) ?? String(entryOf(goto, symbol) ?? "")];
      const rules = codes
        .filter((code) => code.startsWith("r"))
        .map((code) => Number(code.slice(1)));
      return {
        text: codes.join("/"),
        rules,
        mark: contest && (contest.conflict ? "conflict" : "settled"),
      };
    },
  };
}

/**
 * @param {import("./study.js").Study} study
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
   * @param {import("./study.js").Study} study
   * @param {Grid} grid
   */
  constructor(study, grid) {
    this.study = study;
    this.grid = grid;
    this.columns = grid.groups.flatMap(([, symbols]) => symbols);
    this.pageSize = Math.max(10, Math.floor(MOST_CELLS_AT_ONCE / this.columns.length));
    this.pager = html("span");
    this.sheet = html("div", {
      class: "grid",
      tabindex: 0,
      role: "group",
      "aria-label": "The table. The arrow keys move from cell to cell.",
    });
    this.sheet.addEventListener("keydown", (event) => this.#onKey(event));
    const key = study.isTopDown
      ? "A cell gives the number of a rule; an empty one is an error. Two rules in a box are a conflict."
      : "s4: shift, to state 4. r2: reduce by rule 2. Empty: an error. Boxed: a conflict. *: settled by precedence.";
    this.element = pane(
      `The ${study.method.title} table`,
      this.pager,
      this.sheet,
      html("footer", "caption hint", key),
    );
  }

  get #chosenRow() {
    const { state, nonterminal } = this.study.focus;
    return this.grid.rows.findIndex(
      (row) => row.state === state && row.nonterminal === nonterminal,
    );
  }

  /**
   * @param {number} row
   * @param {string} [symbol]
   */
  #choose(row, symbol) {
    const rule = symbol === undefined ? undefined : this.grid.cell(row, symbol).rules[0];
    this.study.choose({ ...this.grid.rows[row], symbol, rule });
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    if (!event.key.startsWith("Arrow")) return;
    event.preventDefault();
    const row =
      this.#chosenRow + Number(event.key === "ArrowDown") - Number(event.key === "ArrowUp");
    const column =
      this.columns.indexOf(this.study.focus.symbol ?? "") +
      Number(event.key === "ArrowRight") -
      Number(event.key === "ArrowLeft");
    this.#choose(
      clamp(row, 0, this.grid.rows.length - 1),
      this.columns[clamp(column, 0, this.columns.length - 1)],
    );
  }

  /**
   * @param {number} row
   * @param {boolean} isChosen
   */
  #row(row, isChosen) {
    const { focus, grammar } = this.study;
    const { state, nonterminal } = this.grid.rows[row];
    const seeksRule = focus.rule !== undefined && focus.symbol === undefined;
    return html(
      "tr",
      classes({ crossed: isChosen }),
      html("th", { scope: "row", click: () => this.#choose(row) }, state ?? nonterminal),
      this.columns.map((symbol, column) => {
        const { text, rules, mark = "" } = this.grid.cell(row, symbol);
        const crossed = symbol === focus.symbol;
        const lit = seeksRule ? rules.includes(focus.rule ?? 0) : isChosen && crossed;
        const style = classes({
          [mark]: mark,
          lit,
          crossed,
          divided: column === grammar.terminals.length,
        });
        return html(
          "td",
          { class: style, click: () => this.#choose(row, symbol) },
          text,
          mark === "settled" && "*",
        );
      }),
    );
  }

  #draw() {
    const { study, grid, pageSize } = this;
    const [first, chosen] = [this.#first, this.#chosenRow];
    const end = Math.min(first + pageSize, grid.rows.length);
    /** @param {number} to */
    const turnTo = (to) => () => {
      this.#first = to;
      this.#draw();
    };
    refill(
      this.pager,
      grid.rows.length > pageSize && [
        html("span", "hint", `rows ${first} to ${end - 1} of ${grid.rows.length} `),
        html("button", { click: turnTo(Math.max(0, first - pageSize)) }, "Earlier"),
        html("button", { click: turnTo(end < grid.rows.length ? end : first) }, "Later"),
      ],
    );
    refill(
      this.sheet,
      html(
        "table",
        {},
        html(
          "thead",
          {},
          html(
            "tr",
            "groups",
            html("td"),
            grid.groups.map(([title, symbols], i) =>
              html("th", { class: classes({ divided: i > 0 }), colspan: symbols.length }, title),
            ),
          ),
          html(
            "tr",
            {},
            html("th", {}, study.isTopDown ? "" : "State"),
            this.columns.map((symbol, column) =>
              html(
                "th",
                {
                  scope: "col",
                  class: classes({
                    crossed: symbol === study.focus.symbol,
                    divided: column === study.grammar.terminals.length,
                  }),
                  click: () => study.choose({ symbol }),
                },
                symbol,
              ),
            ),
          ),
        ),
        html(
          "tbody",
          {},
          Array.from({ length: end - first }, (_, i) => this.#row(first + i, first + i === chosen)),
        ),
      ),
    );
  }

  update() {
    const chosen = this.#chosenRow;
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
 * @param {import("./study.js").Study} study
 * @returns {import("../common/frame.js").View}
 */
export function tableView(study) {
  const { table, too_large } = study.method;
  if (!table) return { element: notice(too_large) };
  return new TableView(
    study,
    table.states ? lrGrid(study, table.states) : llGrid(study, table.table ?? {}),
  );
}
