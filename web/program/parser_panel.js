// One parser at one moment: its stack, its rule or its items, its next action, and its tree so far.
import { classes, counted, dotted, hint, html, pane, refill, scrollWithin } from "../common/dom.js";
import { TreePicture } from "../common/tree_picture.js";

/** @typedef {import("./replay.js").ParserStep} ParserStep */

const MAX_STACK_ENTRIES = 40;

/** @param {string[]} words */
function quotedList(words) {
  return words.map((word) => `‘${word}’`).join(" ");
}

export class ParserPanel {
  #done = 0;
  /** @type {SyntaxNode | undefined} */
  #newest;

  /**
   * @param {Recording} recording
   * @param {import("./replay.js").Replay} replay
   * @param {SourceSelection} selection
   */
  constructor(recording, replay, selection) {
    this.recording = recording;
    this.replay = replay;
    this.selection = selection;
    this.isDescent = replay.run.name === "descent";
    const title = this.isDescent ? "Recursive descent" : "LALR(1)";
    this.counter = html("span", "hint");
    this.stack = html("ol", "stack");
    this.rules = html("div", "rules");
    this.ruleLabel = html("dt");
    this.action = html("div", "action");
    this.remark = html("p", "remark");
    /** @type {TreePicture<SyntaxNode>} */
    this.tree = new TreePicture(`The tree that ${title} has made so far`, replay.roots, {
      look: (node) => this.#look(node),
      onSelect: (node) => selection.set(node, this),
    });
    this.element = pane(
      [title, html("small", {}, this.isDescent ? "top down" : "bottom up")],
      this.counter,
      html(
        "dl",
        "configuration",
        html("dt", {}, this.isDescent ? "Calls" : "Stack"),
        html("dd", {}, this.stack),
        this.ruleLabel,
        html("dd", {}, this.rules),
        html("dt", {}, "Next"),
        html("dd", {}, this.action),
      ),
      this.remark,
      this.tree.element,
    );
    this.element.classList.add("parser", replay.run.name);
  }

  /**
   * @param {SyntaxNode} node
   * @returns {import("../common/tree_picture.js").NodeStyle}
   */
  #look(node) {
    if (node.made < this.#done) {
      const lit = this.selection.origin instanceof ParserPanel && this.selection.encloses(node);
      const fresh = node === this.#newest && this.#done < this.replay.steps.length;
      return { style: classes({ fresh, lit }) };
    }
    const begun = this.replay.begun.get(node);
    return begun && begun.step < this.#done
      ? { style: "open", label: begun.known < this.#done ? node.kind : "…" }
      : null;
  }

  /** @param {number} rule */
  #ruleText(rule) {
    const [left, ...right] = this.recording.data.lalr_items.rules[rule];
    return `${left} → ${right.join(" ") || "ε"}`;
  }

  /** @param {ParserStep} step In the words of `duet trace`. */
  #actionText({ action, symbol, token, state, rule }) {
    const word = this.recording.word(token);
    switch (action) {
      case "match":
      case "skip":
        return `${action} ${word}`;
      case "error":
        return `error at ${word}`;
      case "shift":
        return `shift, to state ${state}`;
      case "reduce":
        return `reduce ${this.#ruleText(rule)}`;
      case "restore":
        return `go back, to state ${state}`;
      default:
        return `${action} ${symbol}`.trim();
    }
  }

  #outcome() {
    const { run, steps } = this.replay;
    if (steps.length < run.step_count)
      return `${counted(run.step_count - steps.length, "more step")}, left out`;
    return run.accepted ? "nothing: the program is accepted" : "nothing: the program is rejected";
  }

  /** @param {ParserStep | undefined} step */
  #showStack(step) {
    const handle =
      step?.action === "reduce" ? this.recording.data.lalr_items.rules[step.rule].length - 1 : 0;
    /** @type {HTMLElement[]} */
    const entries = [];
    let entry = this.replay.topAfter(this.#done);
    for (; entry && entries.length < MAX_STACK_ENTRIES; entry = entry.below) {
      const marked = this.isDescent ? entries.length === 0 : entries.length < handle;
      const state = !this.isDescent && html("sub", {}, entry.state);
      entries.push(html("li", classes({ marked }), entry.symbol, state));
    }
    if (entry) entries.push(html("li", "hint", `${entry.depth} more`));
    refill(this.stack, entries.length > 0 ? entries.reverse() : html("li", "hint", "empty"));
    this.stack.scrollTop = this.stack.scrollHeight;
  }

  /** @param {ParserStep | undefined} step */
  #showRule(step) {
    const top = this.replay.topAfter(this.#done);
    const rule = (top && this.recording.data.descent_rules[top.symbol]) ?? "";
    const wanted =
      step?.action === "call"
        ? step.symbol.replaceAll("_", "-")
        : step?.action === "match" && `"${step.symbol}"`;
    refill(this.ruleLabel, "Rule");
    const words = rule
      .split(/( )/)
      .map((word, i) => (i > 0 && word === wanted ? html("mark", {}, word) : word));
    refill(this.rules, html("div", "wrapped", words));
    this.rules.scrollTop = 0;
    scrollWithin(this.rules, this.rules.querySelector("mark"));
  }

  /** @param {ParserStep | undefined} step The items that ask for it come first, and then any that could reduce. */
  #showItems(step) {
    const { rules, kernels } = this.recording.data.lalr_items;
    const state = this.replay.topAfter(this.#done)?.state ?? 0;
    // Of the many items that the closure adds, only those that act are shown.
    const added =
      step?.action === "shift"
        ? kernels[step.state].filter(([, dot]) => dot === 1).map(([rule]) => rule)
        : step?.action === "reduce" && rules[step.rule].length === 1
          ? [step.rule]
          : [];
    const items = [...kernels[state], ...added.map((rule) => [rule, 0])]
      .map(([rule, dot]) => {
        const [left, ...right] = rules[rule];
        const acts =
          step?.action === "reduce"
            ? rule === step.rule && dot === right.length
            : step?.action === "shift" && right[dot] === step.symbol;
        return {
          acts,
          rank: acts ? 0 : dot === right.length ? 1 : 2,
          text: dotted(left, right, dot),
        };
      })
      .sort((one, other) => one.rank - other.rank);
    refill(this.ruleLabel, "Items", html("small", {}, `state ${state}`));
    refill(
      this.rules,
      items.map(({ acts, text }) => html("div", "wrapped", acts ? html("mark", {}, text) : text)),
    );
    this.rules.scrollTop = 0;
  }

  /**
   * What the parser has to say about the lookahead: how it decides, or how it recovers.
   * @param {number} token
   * @returns {[style: string, heading: string, text: string] | undefined}
   */
  #remarkOn(token) {
    const { steps, run } = this.replay;
    if (run.accepted && this.#done === run.step_count && this.recording.data.parsers_agree) {
      return ["agreed", "Done.", "The two trees are the same, node for node."];
    }
    const recovery = run.recoveries.findLast(
      (one) => one.token <= token && token <= Math.max(one.token, one.at + one.removed),
    );
    if (recovery) {
      const { expected_text, synchronising, at, removed, inserted } = recovery;
      const repairs = [
        removed > 0 &&
          `skips ${removed <= 3 ? `‘${this.recording.quote({ first: at, end: Math.min(at + removed, this.recording.tokens.length) }, 30)}’` : counted(removed, "token")}`,
        inserted.length > 0 && `inserts ${quotedList(inserted)}`,
      ].filter(Boolean);
      const how =
        repairs.length > 0
          ? `It ${repairs.join(" and ")}.`
          : "It gives up the phrase that it was reading.";
      return [
        "error",
        `Stopped at ‘${this.recording.word(recovery.token)}’.`,
        `${how} It expected ${expected_text}.${synchronising && `\nIts synchronising set: ${synchronising}`}`,
      ];
    }
    for (let i = Math.min(this.#done, steps.length - 1); steps[i]?.token === token; --i) {
      const [, kind, how] = steps[i].decision?.match(/^(.*?): (.*)$/s) ?? [];
      if (kind) return ["decision", `${kind[0].toUpperCase()}${kind.slice(1)}:`, `${how}.`];
    }
    return undefined;
  }

  /**
   * @param {number} done How many steps the parser has taken.
   * @param {number} token
   * @param {boolean} waits Whether the other parser moves first.
   */
  show(done, token, waits) {
    const { replay } = this;
    const step = replay.steps.at(done);
    this.#done = done;
    this.#newest = replay.newestAfter(done);
    this.counter.textContent = step
      ? `step ${done + 1} of ${replay.run.step_count}`
      : counted(done, "step");
    this.#showStack(step);
    if (this.isDescent) this.#showRule(step);
    else this.#showItems(step);
    refill(
      this.action,
      html(
        "strong",
        classes({ waits: step && waits }),
        step ? this.#actionText(step) : this.#outcome(),
      ),
      step && waits && hint(" (waits for the other)"),
    );
    const [style = "", heading, text] = this.#remarkOn(token) ?? [];
    this.remark.className = `remark ${style}`;
    refill(this.remark, heading && html("b", {}, `${heading} `), text);
    this.tree.show(this.#newest ?? replay.made[0]);
  }
}
