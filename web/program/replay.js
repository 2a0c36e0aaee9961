// Replays the parsers' recorded steps, and lines the two of them up token by token.
import { preorder } from "../common/tree_picture.js";
import { unpackForest } from "./recording.js";

/**
 * An entry of a stack. Entries never change, so every step can keep the stack that it found.
 * @typedef {{symbol: string, state: number, depth: number, pushed: number, below?: StackEntry}} StackEntry
 */

/**
 * @typedef {object} ParserStep
 * @property {string} action
 * @property {string} symbol
 * @property {number} token
 * @property {number} state
 * @property {number} rule
 * @property {string} [decision]
 * @property {StackEntry} [top] Before the step.
 */

const PUSHING = new Set(["call", "shift", "reduce", "restore"]);

export class Replay {
  /** @type {ParserStep[]} */
  steps = [];
  /** @type {Map<SyntaxNode, {step: number, known: number}>} When descent began each node, and when it knew its kind. */
  begun = new Map();

  /** @param {import("./recorded.js").ParserRun} run */
  constructor(run) {
    this.run = run;
    /** @type {StackEntry[]} */
    const stack = [];
    let token = 0;
    for (const move of run.steps) {
      const [action, symbol, state, rule, read, deeper] = run.moves[move];
      token += read;
      const depth = stack.length + deeper;
      this.steps.push({ action, symbol, token, state, rule, top: stack.at(-1) });
      stack.length = depth;
      if (PUSHING.has(action))
        stack[depth - 1] = {
          symbol,
          state,
          depth,
          pushed: this.steps.length - 1,
          below: stack[depth - 2],
        };
    }
    this.lastTop = stack.at(-1);
    for (const [step, text] of run.decisions) this.steps[step].decision = text;

    this.roots = unpackForest(run.forest);
    this.made = preorder(this.roots).sort(
      (one, other) => one.made - other.made || other.depth - one.depth,
    );
    if (run.name === "descent") this.#findBeginnings();
  }

  /** @param {number} done The top of the stack after so many steps. */
  topAfter(done) {
    return done < this.steps.length ? this.steps[done].top : this.lastTop;
  }

  /** A node is begun once the call that will make it is under way and has come to its first token. */
  #findBeginnings() {
    /** @type {number[]} */
    const reached = [];
    this.steps.forEach(({ token }, step) => (reached[token] ??= step));
    for (const node of this.made) {
      const call = this.steps[node.made].top;
      const [child] = node.children;
      if (!call || !child) continue;
      const step = Math.max(call.pushed, (reached[node.first] ?? 0) - 1);
      // Nothing shows that `a` begins a sum until the token after it.
      const isPredicted = child.first > node.first || call.symbol === node.kind.toLowerCase();
      this.begun.set(node, { step, known: isPredicted ? step : child.made });
    }
    if (!this.run.accepted || this.steps.length < this.run.step_count) this.#hangFromOpenCalls();
  }

  /** The calls that were open when the parse stopped short never made their nodes. */
  #hangFromOpenCalls() {
    const error = this.steps.findIndex(({ action }) => action === "error");
    for (let call = this.topAfter(error < 0 ? this.steps.length : error); call; call = call.below) {
      const { pushed, symbol } = call;
      const inside = this.roots.findIndex(({ made }) => made > pushed);
      const children = inside < 0 ? [] : this.roots.splice(inside);
      const { token } = this.steps[pushed];
      const node = {
        label: symbol,
        kind: symbol,
        role: "",
        isLeaf: false,
        depth: 0,
        first: token,
        end: token + 1,
        made: Infinity,
        children,
      };
      this.begun.set(node, { step: pushed, known: pushed });
      this.roots.push(node);
    }
  }

  /** @param {number} done The last node to be made in so many steps. */
  newestAfter(done) {
    return this.made.findLast(({ made }) => made < done);
  }
}

/**
 * @typedef {object} Moment
 * @property {number} token The lookahead.
 * @property {number[]} done How many steps each parser has taken.
 */

/**
 * On each token both parsers take their steps together. The one with fewer waits before its last,
 * so that the two consume the token, or stop at it, at the same moment. The last moment comes
 * after every step.
 * @param {Replay[]} replays
 * @param {number} tokenCount
 */
export function lineUpReplays(replays, tokenCount) {
  /** @type {Moment[]} */
  const moments = [];
  let done = replays.map(() => 0);
  for (let token = 0; token < tokenCount;) {
    const from = done;
    // Recovery may go back to an earlier token; its steps count as this one's.
    const to = replays.map(({ steps }, side) => {
      let end = from[side];
      while (end < steps.length && steps[end].token <= token) {
        if (steps[end++].action === "error") break;
      }
      return end;
    });
    const max = Math.max(...to.map((end, side) => end - from[side]));
    for (let i = 0; i < max; ++i) {
      moments.push({
        token,
        done: from.map((start, side) => Math.max(start, Math.min(start + i, to[side] - 1))),
      });
    }
    if (max === 0) ++token;
    done = to;
  }
  moments.push({ token: moments.at(-1)?.token ?? 0, done });
  return moments;
}
