// The piece of the program that the reader has chosen. Every view lights its part of it.

/** @typedef {import("./recording.js").SyntaxNode} SyntaxNode */

export class Choice {
  first = 0;
  end = 0;
  /** The token that was pointed at, or -1. */
  token = -1;
  /** @type {SyntaxNode | undefined} */
  node;
  /** @type {Set<number>} If a name is chosen, its declaration and all its uses. */
  namesakes = new Set();
  /** @type {number | undefined} */
  declaration;
  /** @type {unknown} Where it was chosen. That place need not scroll to it. */
  origin;
  onChange = () => {};

  /** @param {import("./recording.js").Recording} recording */
  constructor(recording) {
    this.recording = recording;
  }

  get isEmpty() {
    return this.first === this.end;
  }

  /** @param {number} token */
  holds(token) {
    return this.first <= token && token < this.end;
  }

  /** @param {import("./recording.js").TokenRun} run */
  encloses({ first, end }) {
    return !this.isEmpty && this.first <= first && end <= this.end;
  }

  /**
   * Whether code that begins at a token comes from the choice. A declaration has its uses' code.
   * @param {number} token
   */
  yields(token) {
    return this.holds(token) || (this.declaration === this.first && this.namesakes.has(token));
  }

  /**
   * @param {import("./recording.js").TokenRun} run
   * @param {unknown} origin
   * @param {{token?: number, node?: SyntaxNode}} within
   */
  set({ first, end }, origin, { token = -1, node } = {}) {
    Object.assign(this, { first, end, origin, token });
    this.node = node ?? (first === end ? undefined : this.recording.nodesAround(this).at(-1));
    const { declarations } = this.recording;
    this.declaration = end - first === 1 ? (declarations.get(first) ?? first) : undefined;
    this.namesakes.clear();
    for (const [use, declaration] of declarations) {
      if (declaration === this.declaration) this.namesakes.add(use).add(declaration);
    }
    this.onChange();
  }

  /**
   * A token stands for the smallest node that has it: a `+` for its sum, an `if` for its statement.
   * @param {number} token
   * @param {unknown} origin
   */
  setToken(token, origin) {
    const alone = { first: token, end: token + 1 };
    this.set(this.recording.nodesAround(alone).at(-1) ?? alone, origin, { token });
  }

  /**
   * @param {SyntaxNode} node
   * @param {unknown} origin
   */
  setNode(node, origin) {
    this.set(node, origin, { node });
  }

  /**
   * An instruction knows where its source begins, so it stands for the largest node that begins there.
   * @param {number} token Nothing is chosen if it is negative.
   * @param {unknown} origin
   */
  setBeginning(token, origin) {
    if (token < 0 || token >= this.recording.tokens.length)
      return this.set({ first: 0, end: 0 }, origin);
    const alone = { first: token, end: token + 1 };
    const node = this.recording
      .nodesAround(alone)
      .find(
        ({ first, kind }) =>
          first === token && !["Program", "Block", "CaseArm", "Labelled"].includes(kind),
      );
    this.set(node ?? alone, origin, { node });
  }
}
