// The parse step by step, beside the table that drives it and the tree that it makes.
import { classes, html, notice, pane } from "../common/dom.js";
import { Rows } from "../common/rows.js";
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
 * @param {import("./study.js").Study} study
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
 * @param {import("./study.js").Study} study
 * @param {Step} step
 */
export function stepInWords(study, { action, rule = 0, target, position, conflict }) {
  const words =
    action === "shift"
      ? `shift ${target}`
      : action === "reduce" || action === "expand"
        ? `${action} ${rule}: ${study.ruleText(rule)}`
        : action === "match"
          ? `match ${study.method.parse?.input[position]}`
          : action === "loop"
            ? "stop: this would repeat for ever"
            : action === "reject"
              ? "error"
              : action;
  return conflict ? `${words} (conflict)` : words;
}

/**
 * An LR stack grows to the right. An LL stack is shown top first, as the input that it predicts.
 * @param {Step} step
 */
function stackCell({ stack, states, stack_is_cut }) {
  if (!states) return html("span", {}, stack.toReversed().join(" "), stack_is_cut && " …");
  return html(
    "span",
    "tail",
    html(
      "span",
      {},
      stack.flatMap((symbol, i) => [
        i > 0 || stack_is_cut ? ` ${symbol}` : "",
        html("sub", {}, states[i]),
      ]),
    ),
  );
}

/**
 * @param {import("./study.js").Study} study
 * @returns {import("../common/frame.js").View}
 */
export function traceView(study) {
  const { parse, verdict } = study.method;
  if (!parse) return { element: notice(verdict) };
  const { steps, input } = parse;
  const list = new Rows(
    "Steps",
    steps.length,
    (index) => {
      const step = steps[index];
      return html(
        "div",
        classes({ columns: true, lit: index === study.position, unread: index > study.position }),
        html("span", "hint", index + 1),
        stackCell(step),
        html("span", {}, [...input.slice(step.position, step.position + 40), "$"].join(" ")),
        html("span", {}, stepInWords(study, step)),
      );
    },
    (index) => study.goToStep(index),
  );
  const headings = ["Step", study.isTopDown ? "Stack, top first" : "Stack", "Input", "Action"].map(
    (text) => html("span", {}, text),
  );
  const upper = pane(
    "Steps",
    html("span", { class: "verdict", title: verdict }, verdict),
    html("div", "columns head", headings),
    list.element,
  );
  upper.style.setProperty("--columns", "2.6rem 4fr 3fr 4fr");
  upper.classList.add("broad");

  const roots = replayTree(study);
  const nodes = preorder(roots);
  /** @type {TreePicture<ParseNode>} */
  const picture = new TreePicture("The parse tree so far", roots, {
    look: ({ appears, settled }) =>
      appears >= study.position
        ? null
        : {
            style: classes({
              open: settled >= study.position,
              fresh: settled === study.position - 1,
            }),
          },
    onChoose: ({ appears, settled }) =>
      study.goToStep(Math.min(Number.isFinite(settled) ? settled : appears, steps.length - 2) + 1),
  });
  const table = tableView(study);
  const update = () => {
    list.current = study.position;
    list.show(study.position, 1);
    picture.show(nodes.find(({ settled }) => settled === study.position - 1) ?? nodes[0]);
    table.update?.();
  };
  const lower = html("div", "pair", table.element, pane("Parse tree", null, picture.element));
  return { element: html("div", "column trace", upper, lower), update };
}
