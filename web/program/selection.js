// The piece of the program that the reader has selected, as a range of tokens. Every view
// highlights its part of it.

export class SourceSelection {
  first = 0;
  end = 0;
  /** The token that was pointed at, or -1. */
  token = -1;
  /** @type {SyntaxNode | undefined} */
  node;
  /** @type {Set<number>} If a name is selected, its declaration and all its uses. */
  occurrences = new Set();
  /** @type {number | undefined} */
  declaration;
  /** @type {unknown} The view in which it was made, which need not scroll to it. */
  origin;
  onChange = () => {};

  /** @param {Recording} recording */
  constructor(recording) {
    this.recording = recording;
  }

  get isEmpty() {
    return this.first === this.end;
  }

  /** The one token that stands for the selection, or -1 if it is empty. */
  get mainToken() {
    return this.isEmpty ? -1 : this.token >= 0 ? this.token : this.first;
  }

  /** @param {number} token */
  holds(token) {
    return this.first <= token && token < this.end;
  }

  /** @param {TokenRange} run */
  encloses({ first, end }) {
    return !this.isEmpty && this.first <= first && end <= this.end;
  }

  /**
   * Whether the code that is placed at a token comes from the selection, or from a use of the name
   * whose declaration is selected.
   * @param {number} token
   */
  ownsCodeAt(token) {
    return this.holds(token) || (this.declaration === this.first && this.occurrences.has(token));
  }

  /**
   * @param {TokenRange} run
   * @param {unknown} origin
   * @param {{token?: number, node?: SyntaxNode}} within
   */
  set({ first, end }, origin, within = {}) {
    this.origin = origin;
    this.restore({ first, end, ...within });
    this.onChange();
  }

  /** @param {TokenRange & {token?: number, node?: SyntaxNode}} earlier No view is told. */
  restore({ first, end, token = -1, node }) {
    Object.assign(this, { first, end, token });
    this.node = node ?? (first === end ? undefined : this.recording.nodesAround(this).at(-1));
    const { declarations } = this.recording;
    this.declaration = end - first === 1 ? (declarations.get(first) ?? first) : undefined;
    this.occurrences.clear();
    for (const [use, declaration] of declarations) {
      if (declaration === this.declaration) this.occurrences.add(use).add(declaration);
    }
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
   * An instruction knows one token: its operator, its variable, or the first of its statement. A
   * store stands for its whole assignment, and a call for its whole call.
   * @param {number} token Nothing is chosen if it is negative.
   * @param {unknown} origin
   */
  setFromCode(token, origin) {
    if (token < 0 || token >= this.recording.tokens.length)
      return this.set({ first: 0, end: 0 }, origin);
    const alone = { first: token, end: token + 1 };
    const path = this.recording.nodesAround(alone);
    const node =
      path.findLast(
        ({ first, kind }) => first === token && ["Assignment", "Call"].includes(kind),
      ) ?? path.at(-1);
    this.set(node ?? alone, origin, { node });
  }
}
