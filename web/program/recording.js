// The recording, unpacked: the source in lines and tokens, the tree, and the typed expressions.
import { shortened } from "../common/dom.js";
import { preorder } from "../common/tree_picture.js";

/** @typedef {{first: number, end: number}} TokenRange From `first` up to, but not including, `end`. */

/**
 * @typedef {object} SyntaxNode
 * @property {string} label
 * @property {string} kind
 * @property {string} role
 * @property {boolean} isLeaf
 * @property {number} depth
 * @property {number} first
 * @property {number} end
 * @property {number} made The step by which a parser had made it.
 * @property {SyntaxNode} [parent]
 * @property {SyntaxNode[]} children
 */

/**
 * A line of the source, or a part of a long one, or the name of a file.
 * @typedef {{number: number, heading?: string, pieces: {text: string, token: number}[]}} SourceRow
 */

/** @typedef {TokenRange & {type: string, usedAs: string, value: string, declaration?: number}} TypedExpression */

/** @param {import("./recorded.js").Forest} forest */
export function unpackForest({ nodes, labels }) {
  /** @type {SyntaxNode[]} */
  const roots = [];
  /** @type {SyntaxNode[]} */
  const path = [];
  for (const [labelIndex, depth, first, length, made = 0] of nodes) {
    const [kind, detail, role, isLeaf] = labels[labelIndex];
    const label = isLeaf ? detail : `${kind}${detail.startsWith(": ") ? "" : " "}${detail}`.trim();
    const parent = path[depth - 1];
    path[depth] = {
      label,
      kind,
      role,
      isLeaf,
      depth,
      first,
      end: first + length,
      made,
      parent,
      children: [],
    };
    (parent?.children ?? roots).push(path[depth]);
  }
  return roots;
}

const MAX_ROW_LENGTH = 160;

export class Recording {
  /** @type {SourceRow[]} */
  rows = [];

  /** @param {import("./recorded.js").Recorded} data */
  constructor(data) {
    this.data = data;
    this.tokens = data.tokens.map(([kind, offset, bytes]) => ({
      ...data.token_kinds[kind],
      offset,
      bytes,
      text: "",
      row: 0,
      line: 0,
      column: 0,
    }));
    const byOffset = [...this.tokens.keys()].sort(
      (i, j) => this.tokens[j].offset - this.tokens[i].offset || j - i,
    );
    for (const file of data.files) this.#addRows(file, byOffset);

    this.root = data.tree && unpackForest(data.tree).at(0);
    this.nodes = preorder(this.root ? [this.root] : []);
    this.expressions = this.#typedExpressions();
    /** @type {Map<number, number>} From each use of a name to its declaration. */
    this.declarations = new Map();
    for (const { first, declaration } of this.expressions) {
      if (declaration !== undefined) this.declarations.set(first, declaration);
    }
  }

  /**
   * Cuts a file into rows, and those into tokens and the gaps between them.
   * @param {import("./recorded.js").Recorded["files"][0]} file
   * @param {number[]} waiting The tokens that are on no row yet, with the next one last.
   */
  #addRows({ path, base, text }, waiting) {
    if (this.data.files.length > 1) this.rows.push({ number: 0, heading: path, pieces: [] });
    const [encoder, decoder] = [new TextEncoder(), new TextDecoder("utf-8", { ignoreBOM: true })];
    let start = base;
    const lines = text.split("\n");
    lines.forEach((line, index) => {
      const bytes = encoder.encode(line);
      /** @type {SourceRow} */
      let row = { number: index + 1, pieces: [] };
      let [done, rowStart, column] = [0, 0, 1];
      /** @type {(end: number, token: number) => string} */
      const take = (end, token) => {
        const piece = decoder.decode(bytes.subarray(done, end));
        if (piece || token >= 0) row.pieces.push({ text: shortened(piece, 2000), token });
        done = Math.max(done, end);
        column += [...piece].length;
        return piece;
      };
      for (
        let next;
        (next = waiting.at(-1)) !== undefined && this.tokens[next].offset <= start + bytes.length;
      ) {
        const token = this.tokens[/** @type {number} */ (waiting.pop())];
        take(token.offset - start, -1);
        if (done - rowStart > MAX_ROW_LENGTH) {
          this.rows.push(row);
          [row, rowStart] = [{ number: 0, pieces: [] }, done];
        }
        Object.assign(token, { row: this.rows.length, line: index + 1, column });
        token.text = take(done + token.bytes, next);
      }
      take(bytes.length, -1);
      if (row.pieces.length > 0 || index + 1 < lines.length) this.rows.push(row);
      start += bytes.length + 1;
    });
  }

  /** @returns {TypedExpression[]} In the order of the tree. */
  #typedExpressions() {
    const { expressions = [], typings = [] } = this.data.meaning ?? {};
    const byRange = new Map(
      expressions.map((entry) => [`${entry[0]} ${entry[0] + entry[1]}`, entry]),
    );
    return this.nodes.flatMap(({ first, end, kind, parent, children }) => {
      if (kind === "Formatted" || parent?.kind === "CallStatement") return [];
      const entry = byRange.get(`${first} ${end}`);
      if (!entry || children.some((child) => child.first === first && child.end === end)) return [];
      const [type, usedAs, value] = typings[entry[2]];
      return [
        { first, end, type, usedAs, value, declaration: end - first === 1 ? entry[3] : undefined },
      ];
    });
  }

  /**
   * The nodes that hold all of a run of tokens, from the root down.
   * @param {TokenRange} run
   */
  nodesAround({ first, end }) {
    const path = [];
    /** @param {SyntaxNode} node */
    const holds = (node) => node.first <= first && end <= node.end;
    for (let node = this.nodes.slice(0, 1).find(holds); node; node = node.children.find(holds))
      path.push(node);
    return path;
  }

  /** @param {number} index A token as a parser sees it. */
  word(index) {
    const token = this.tokens[index];
    return !token ? "…" : token.group === "end" ? "$" : shortened(token.text, 24);
  }

  /**
   * @param {TokenRange} run
   * @param {number} max Characters.
   */
  quote({ first, end }, max) {
    let text = "";
    for (let i = first; i < end && text.length <= max; ++i) {
      const before = this.tokens[i - 1];
      text +=
        (i > first && before.offset + before.bytes !== this.tokens[i].offset ? " " : "") +
        this.tokens[i].text;
    }
    return shortened(text, max);
  }
}
