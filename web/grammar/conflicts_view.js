// Each conflict, with an input that leads to it and what would remove it.
import { button, counted, factList, html, notice, pane, prose } from "../common/dom.js";
import { TreePicture } from "../common/tree_picture.js";
import { conflictInWords } from "./rules_pane.js";
import { actionInWords } from "./model.js";

/** @typedef {import("./recorded.js").LrExplanation} LrExplanation */
/** @typedef {{label: string, isLeaf: boolean, children: FigureNode[]}} FigureNode */

/**
 * @param {string[]} before
 * @param {string[]} after
 */
function withDot(before, after) {
  return html("code", {}, [...before, "•", ...after].join(" "));
}

/**
 * @param {string} title
 * @param {() => void} showCell
 * @param {Content[][]} facts
 * @param {Content} remedy
 */
function conflictCard(title, showCell, facts, remedy) {
  const heading = html("h3", {}, title, button("Show in the table", showCell));
  return html("article", "conflict", heading, factList(facts), remedy);
}

/** @param {NonNullable<LrExplanation["ambiguity"]>["parses"][0]} parse */
function parseFigure({ action, tree }) {
  /** @type {FigureNode[]} */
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
 * @param {GrammarModel} model
 * @param {LrExplanation} conflict
 */
function remedyFor(model, { ambiguity, removed_by, lr1_unknown, options, terminal }) {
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
  return html("p", {}, html("b", {}, `${model.titleOf(removed_by)} removes it.`), reasons);
}

/**
 * @param {GrammarModel} model
 * @param {LrExplanation} conflict
 * @param {(selection: GrammarSelection) => void} showCell
 */
function lrConflictCard(model, conflict, showCell) {
  const { kind, state, terminal, input, stack, options, chosen } = conflict;
  /** @param {import("./recorded.js").Item} item */
  const line = (item) => html("div", {}, html("code", {}, model.itemText(item)));
  return conflictCard(
    `${kind} in state ${state}, on ${terminal}`,
    () => showCell({ state, symbol: terminal }),
    [
      ["Input", withDot(input, [terminal])],
      ["Stack", withDot(stack, [terminal])],
      ...options.map(({ action, items }) => [actionInWords(action), items.slice(0, 5).map(line)]),
      ["By default", actionInWords(chosen)],
    ],
    remedyFor(model, conflict),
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
 * @param {GrammarModel} model
 * @param {import("./recorded.js").LlExplanation} conflict
 * @param {(selection: GrammarSelection) => void} showCell
 */
function llConflictCard(model, { nonterminal, terminal, input, options, cause }, showCell) {
  const first = `, which can begin with ${terminal}`;
  const follow = `, which can be empty, with ${terminal} in FOLLOW(${nonterminal})`;
  const rules = options.map(({ rule, by }) => [
    `expand ${rule}`,
    [html("code", {}, model.ruleText(rule)), by === "first" ? first : follow],
  ]);
  return conflictCard(
    `Expanding ${nonterminal}, on ${terminal}`,
    () => showCell({ nonterminal, symbol: terminal }),
    [["Input", withDot(input, [terminal])], ...rules],
    html("p", {}, LL_CAUSES[cause]),
  );
}

const MAX_RESOLVED_CELLS = 50;

/**
 * @param {GrammarModel} model
 * @param {(selection: GrammarSelection) => void} showCell
 * @returns {View}
 */
export function conflictsView(model, showCell) {
  const { conflicts: found, title, too_large, table } = model.method;
  if (!found) return { element: notice(too_large) };
  const { count, conflicts, removed_by } = found;
  const resolved = (table?.states ?? []).flatMap(({ id, contests }) =>
    contests.filter(({ conflict }) => !conflict).map((cell) => ({ id, cell })),
  );
  const sheet = prose(
    count === 0 && html("p", {}, "No cell holds two actions, so the parser never has to guess."),
    removed_by &&
      html("p", {}, `${model.titleOf(removed_by)} parses the grammar as it is, with no conflict.`),
    conflicts.map((one) =>
      "state" in one ? lrConflictCard(model, one, showCell) : llConflictCard(model, one, showCell),
    ),
    count > conflicts.length &&
      notice(`Left out: ${count - conflicts.length} more. Raise --max-conflicts to see them.`),
    resolved.length > 0 && html("h3", {}, `Precedence settles ${counted(resolved.length, "cell")}`),
    resolved.slice(0, MAX_RESOLVED_CELLS).map(({ id, cell }) => {
      const link = button(`State ${id}`, () => showCell({ state: id, symbol: cell.terminal }));
      return html("p", {}, link, ` ${conflictInWords(model, cell)}`);
    }),
    resolved.length > MAX_RESOLVED_CELLS &&
      html("p", "hint", "The table marks the others with a *."),
  );
  const summary = count === 0 ? "no conflicts" : counted(count, "conflict");
  return { element: pane(`The ${title} table has ${summary}`, null, sheet) };
}
