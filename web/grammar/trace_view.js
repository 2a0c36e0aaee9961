// The parse step by step, beside the table that drives it and the tree that it makes.
import { classes, hint, html, notice, pane } from "../common/dom.js";
import { Rows, columnsPane } from "../common/rows.js";
import { TreePicture, preorder } from "../common/tree_picture.js";
import { tableView } from "./table_view.js";

/** @typedef {import("./recorded.js").Step} Step */

/**
 * @typedef {object} ParseNode
 * @property {string} label
 * @property {boolean} isLeaf
 * @property {number} appears The step that puts it in the tree.
 * @property {number} settled The step that expands or matches it, if that is another.
 * @property {ParseNode[]} children
 */

/**
 * The trees that the recorded steps leave behind. An accepted input leaves one.
 * @param {GrammarModel} model
 */
function replayTree({ steps, grammar, nonterminals, method, isTopDown }) {
  /** @type {(label: string, appears: number, children?: ParseNode[]) => ParseNode} */
  const node = (label, appears, children = []) => ({
    label,
    isLeaf: !nonterminals.has(label),
    appears,
    settled: isTopDown && label !== "ε" ? Infinity : appears,
    children,
  });
  const stack = isTopDown ? [node(grammar.start, -1)] : [];
  const roots = isTopDown ? [...stack] : stack;
  steps.forEach(({ action, rule = 0, position }, step) => {
    const { left = "", right = [] } = grammar.rules[rule - 1] ?? {};
    const empty = right.length === 0 ? [node("ε", step)] : [];
    if (action === "shift") stack.push(node(method.parse?.input[position] ?? "$", step));
    if (action === "reduce")
      stack.push(node(left, step, [...stack.splice(stack.length - right.length), ...empty]));
    const top = action === "expand" || action === "match" ? stack.pop() : undefined;
    if (top) top.settled = step;
    if (top && action === "expand") {
      const children = right.map((symbol) => node(symbol, step));
      top.children = [...children, ...empty];
      stack.push(...children.reverse());
    }
  });
  return roots;
}

/**
 * @param {GrammarModel} model
 * @param {Step} step
 */
export function stepInWords(model, { action, rule = 0, target, position, conflict }) {
  /** @type {Record<string, string | undefined>} */
  const phrases = {
    shift: `shift ${target}`,
    match: `match ${model.method.parse?.input[position]}`,
    loop: "stop: this would repeat for ever",
    reject: "error",
  };
  const words = rule ? `${action} ${rule}: ${model.ruleText(rule)}` : (phrases[action] ?? action);
  return conflict ? `${words} (conflict)` : words;
}

/**
 * An LR stack grows to the right. An LL stack is shown top first, as the input that it predicts.
 * @param {Step} step
 */
function stackCell({ stack, states, stack_is_cut }) {
  if (!states) return html("span", {}, stack.toReversed().join(" "), stack_is_cut && " …");
  const entries = stack.flatMap((symbol, i) => [
    i > 0 || stack_is_cut ? ` ${symbol}` : "",
    html("sub", {}, states[i]),
  ]);
  return html("span", "tail", html("span", {}, entries));
}

/**
 * @param {GrammarModel} model
 * @returns {View}
 */
export function traceView(model) {
  const { parse, verdict } = model.method;
  if (!parse) return { element: notice(verdict) };
  const { steps, input } = parse;
  const list = new Rows(
    "Steps",
    steps.length,
    (index) => {
      const step = steps[index];
      return html(
        "div",
        classes({ columns: true, lit: index === model.position, unread: index > model.position }),
        hint(index + 1),
        stackCell(step),
        html("span", {}, [...input.slice(step.position, step.position + 40), "$"].join(" ")),
        html("span", {}, stepInWords(model, step)),
      );
    },
    (index) => model.goToStep(index),
  );
  const tools = html("span", { class: "verdict", title: verdict }, verdict);
  const headings = ["Step", model.isTopDown ? "Stack, top first" : "Stack", "Input", "Action"];
  const upper = columnsPane(list, {
    title: "Steps",
    tools,
    headings,
    widths: "2.6rem 4fr 3fr 4fr",
  });
  upper.classList.add("broad");

  const roots = replayTree(model);
  const nodes = preorder(roots);
  /** @type {TreePicture<ParseNode>} */
  const picture = new TreePicture("The parse tree so far", roots, {
    look: ({ appears, settled }) => {
      const [open, fresh] = [settled >= model.position, settled === model.position - 1];
      return appears < model.position ? { style: classes({ open, fresh }) } : null;
    },
    onSelect: ({ appears, settled }) =>
      model.goToStep(Math.min(Number.isFinite(settled) ? settled : appears, steps.length - 2) + 1),
  });
  const table = tableView(model);
  const update = () => {
    list.current = model.position;
    list.show(model.position, 1);
    picture.show(nodes.find(({ settled }) => settled === model.position - 1) ?? nodes[0]);
    table.update?.();
  };
  const lower = html("div", "pair", table.element, pane("Parse tree", null, picture.element));
  return { element: html("div", "column trace", upper, lower), update };
}
