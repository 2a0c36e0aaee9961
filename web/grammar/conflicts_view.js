// Each conflict, with an input that leads to it and what would remove it.
import { counted, html, notice, pane } from "../common/dom.js";
import { TreePicture } from "../common/tree_picture.js";
import { contestInWords } from "./rules_pane.js";
import { actionInWords } from "./study.js";

/** @typedef {import("./study.js").Study} Study */
/** @typedef {import("./recorded.js").LrConflict} LrConflict */
/** @typedef {{label: string, isLeaf: boolean, children: Sprig[]}} Sprig */

/**
 * @param {string[]} before
 * @param {string[]} after
 */
function withDot(before, after) {
  return html("code", {}, [...before, "•", ...after].join(" "));
}

/**
 * @param {string} title
 * @param {() => void} click
 * @param {[string, import("../common/dom.js").Child | import("../common/dom.js").Child[]][]} facts
 * @param {(import("../common/dom.js").Child | import("../common/dom.js").Child[])[]} rest
 */
function conflictCard(title, click, facts, ...rest) {
  return html(
    "article",
    "conflict",
    html("h3", {}, title, html("button", { click }, "Show in the table")),
    html(
      "dl",
      "facts",
      facts.flatMap(([name, fact]) => [html("dt", {}, name), html("dd", {}, fact)]),
    ),
    ...rest,
  );
}

/** @param {NonNullable<LrConflict["ambiguity"]>["parses"][0]} parse */
function parseFigure({ action, tree }) {
  /** @type {Sprig[]} */
  const nodes = tree.map(({ symbol, rule }) => ({
    label: symbol,
    isLeaf: rule === undefined,
    children: [],
  }));
  tree.forEach(({ children }, i) => {
    if (children)
      nodes[i].children =
        children.length > 0
          ? children.map((child) => nodes[child])
          : [{ label: "ε", isLeaf: true, children: [] }];
  });
  const caption = `With ${actionInWords(action)}`;
  const picture = new TreePicture(caption, nodes.slice(0, 1), {});
  picture.element.style.cssText = `flex: none; height: ${Math.min(picture.canvas.height / 14 + 0.5, 22)}rem`;
  return pane(caption, null, picture.element);
}

/**
 * @param {Study} study
 * @param {LrConflict} conflict
 */
function remedyFor(study, { ambiguity, removed_by, lr1_unknown, options, terminal }) {
  if (ambiguity) {
    const { sentence, position, parses } = ambiguity;
    return [
      html(
        "p",
        {},
        "No method removes it: the grammar is ambiguous. This sentence has two trees: ",
        withDot(sentence.slice(0, position), sentence.slice(position)),
      ),
      html("div", "pair", parses.map(parseFigure)),
    ];
  }
  if (!removed_by) {
    return html(
      "p",
      {},
      lr1_unknown
        ? "Whether LR(1) removes it is unknown: it has too many states."
        : "Even LR(1) has it.",
      " No sentence with two trees turned up, so the choice may only need more lookahead.",
    );
  }
  const reasons = options
    .filter(({ action }) => action.startsWith("r"))
    .flatMap(({ action, right_after }) => {
      if (!right_after)
        return [` To ${actionInWords(action)} is never right here, with ${terminal} next.`];
      return removed_by === "lr1"
        ? [` To ${actionInWords(action)} is right at `, withDot(right_after, [terminal]), "."]
        : [];
    });
  return html("p", {}, html("b", {}, `${study.titleOf(removed_by)} removes it.`), reasons);
}

/**
 * @param {Study} study
 * @param {LrConflict} conflict
 * @param {(focus: import("./study.js").Focus) => void} showCell
 */
function lrConflictCard(study, conflict, showCell) {
  const { kind, state, terminal, input, stack, options, chosen } = conflict;
  return conflictCard(
    `${kind} in state ${state}, on ${terminal}`,
    () => showCell({ state, symbol: terminal }),
    [
      ["Input", withDot(input, [terminal])],
      ["Stack", withDot(stack, [terminal])],
      ...options.map(
        ({ action, items }) =>
          /** @type {[string, HTMLElement[]]} */ ([
            actionInWords(action),
            items
              .slice(0, 5)
              .map((item) => html("div", {}, html("code", {}, study.itemText(item)))),
          ]),
      ),
      ["By default", actionInWords(chosen)],
    ],
    remedyFor(study, conflict),
  );
}

/** @type {Record<string, string>} */
const LL_CAUSES = {
  "left-recursion":
    "The nonterminal is left-recursive. ‘duet grammar transform --left-recursion’ rewrites it.",
  "common-prefix": "The rules begin alike. ‘duet grammar transform --left-factor’ rewrites them.",
  "first-first": "The rules begin differently, but each can derive this token first.",
  "first-follow":
    "The nonterminal can be empty, so the parser cannot tell whether this token belongs to it or comes after it.",
};

/**
 * @param {Study} study
 * @param {import("./recorded.js").LlConflict} conflict
 * @param {(focus: import("./study.js").Focus) => void} showCell
 */
function llConflictCard(study, { nonterminal, terminal, input, options, cause }, showCell) {
  return conflictCard(
    `Expanding ${nonterminal}, on ${terminal}`,
    () => showCell({ nonterminal, symbol: terminal }),
    [
      ["Input", withDot(input, [terminal])],
      ...options.map(
        ({ rule, by }) =>
          /** @type {[string, (HTMLElement | string)[]]} */ ([
            `expand ${rule}`,
            [
              html("code", {}, study.ruleText(rule)),
              by === "first"
                ? `, which can begin with ${terminal}`
                : `, which can be empty, with ${terminal} in FOLLOW(${nonterminal})`,
            ],
          ]),
      ),
    ],
    html("p", {}, LL_CAUSES[cause]),
  );
}

const MOST_SETTLED_CELLS = 50;

/**
 * @param {Study} study
 * @param {(focus: import("./study.js").Focus) => void} showCell
 * @returns {import("../common/frame.js").View}
 */
export function conflictsView(study, showCell) {
  const { conflicts: found, title, too_large, table } = study.method;
  if (!found) return { element: notice(too_large) };
  const { count, conflicts, removed_by } = found;
  const settled = (table?.states ?? []).flatMap(({ id, contests }) =>
    contests.filter(({ conflict }) => !conflict).map((contest) => ({ id, contest })),
  );
  const sheet = html(
    "div",
    { class: "prose", tabindex: 0 },
    count === 0 && html("p", {}, "No cell holds two actions, so the parser never has to guess."),
    removed_by &&
      html("p", {}, `${study.titleOf(removed_by)} parses the grammar as it is, with no conflict.`),
    conflicts.map((one) =>
      "state" in one ? lrConflictCard(study, one, showCell) : llConflictCard(study, one, showCell),
    ),
    count > conflicts.length &&
      notice(`Left out: ${count - conflicts.length} more. Raise --max-conflicts to see them.`),
    settled.length > 0 && html("h3", {}, `Precedence settles ${counted(settled.length, "cell")}`),
    settled
      .slice(0, MOST_SETTLED_CELLS)
      .map(({ id, contest }) =>
        html(
          "p",
          {},
          html(
            "button",
            { click: () => showCell({ state: id, symbol: contest.terminal }) },
            `State ${id}`,
          ),
          ` ${contestInWords(study, contest)}`,
        ),
      ),
    settled.length > MOST_SETTLED_CELLS &&
      html("p", "hint", "The table marks the others with a *."),
  );
  return {
    element: pane(
      `The ${title} table has ${count === 0 ? "no conflicts" : counted(count, "conflict")}`,
      null,
      sheet,
    ),
  };
}
