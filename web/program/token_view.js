// The tokens, one to a row.
import { classes, counted, html, pane, shortened } from "../common/dom.js";
import { Rows } from "../common/rows.js";

/** @param {string[]} cells */
export function columnsOf(cells) {
  return cells.map((cell) => html("span", { title: cell.length > 24 ? cell : undefined }, cell));
}

/**
 * @param {import("./recording.js").Recording} recording
 * @param {import("./choice.js").Choice} choice
 * @returns {import("../common/frame.js").View}
 */
export function tokenView({ tokens, data }, choice) {
  /** @type {Rows} */
  const list = new Rows(
    "Tokens",
    tokens.length,
    (index) => {
      const { line, column, id, group, text } = tokens[index];
      return html(
        "div",
        classes({ columns: true, lit: choice.holds(index) }),
        columnsOf([`${line}:${column}`, shortened(text, 200), id, group === "end" ? "" : group]),
      );
    },
    (index) => choice.set({ first: index, end: index + 1 }, list, { token: index }),
  );
  const element = pane(
    "Tokens",
    html("span", "hint", counted(data.token_count, "token")),
    html("div", "columns head", columnsOf(["Line:column", "As written", "Kind", "Class"])),
    list.element,
  );
  element.style.setProperty("--columns", "6rem 2fr minmax(7.5rem, 1fr) minmax(4.5rem, 1fr)");
  const update = () => {
    list.current = choice.isEmpty ? -1 : choice.token >= 0 ? choice.token : choice.first;
    list.show(list.current);
  };
  return { element, update };
}
