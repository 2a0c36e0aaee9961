// Ties the editor to a recording of its text, in place of the explain page's source pane: the cursor
// chooses tokens, and what is chosen in a view lights up in the text.

export class EditorSource {
  isBeingRead = false;
  yieldsArrows = false;
  /** Once the text has changed, the recording's places no longer fit it. */
  isCurrent = true;

  /**
   * @param {import("./editor.js").Editor} editor
   * @param {Recording} recording
   * @param {SourceSelection} selection
   */
  constructor(editor, recording, selection) {
    this.editor = editor;
    this.selection = selection;
    const { text } = editor;
    // The engine counts bytes of UTF-8, and the editor units of UTF-16.
    let [bytes, units] = [0, 0];
    /** @param {number} offset Not less than at the call before. */
    const place = (offset) => {
      for (; bytes < offset && units < text.length; ++units) {
        const unit = text.charCodeAt(units);
        bytes += unit < 0x80 ? 1 : unit < 0x800 || (unit & 0xf800) === 0xd800 ? 2 : 3;
      }
      return units;
    };
    this.spans = recording.tokens.map(({ offset, bytes: length, group }) => ({
      from: place(offset),
      to: place(offset + length),
      style: group,
    }));
    editor.colour(this.#colours(recording.data.token_count < this.spans.length ? text : ""));
    if (editor.view.hasFocus) selection.restore(this.#atCursor());
  }

  /** @param {string} text Whatever in it lies between the tokens is a comment. */
  #colours(text) {
    return this.spans.flatMap((span, i) => {
      const gap = { from: this.spans[i - 1]?.to ?? 0, to: span.from, style: "gap" };
      return text.slice(gap.from, gap.to).trim() ? [gap, span] : [span];
    });
  }

  /** @returns {TokenRange & {token?: number, node?: SyntaxNode}} */
  #atCursor() {
    const { from, to, empty } = this.editor.view.state.selection.main;
    if (!empty) {
      const first = this.spans.findIndex((span) => span.to > from);
      const end = this.spans.findLastIndex((span) => span.from < to) + 1;
      if (first < 0 || end <= first) return { first: 0, end: 0 };
      if (end > first + 1) return { first, end };
    }
    const token = this.spans.findLastIndex(
      (span) => span.from <= from && from <= span.to && span.from < span.to,
    );
    if (token < 0) return { first: 0, end: 0 };
    const alone = { first: token, end: token + 1 };
    const { first, end } = this.selection.recording.nodesAround(alone).at(-1) ?? alone;
    return { first, end, token };
  }

  followCursor() {
    if (!this.isCurrent) return;
    const { token, ...run } = this.#atCursor();
    this.selection.set(run, this, { token });
  }

  update() {
    const { selection, spans, editor } = this;
    if (!this.isCurrent) return;
    const [first, last] = [spans[selection.first], spans[selection.end - 1] ?? spans.at(-1)];
    if (selection.isEmpty || !first) return editor.highlight([]);
    const uses = this.isBeingRead ? [] : [...selection.occurrences];
    // A `begin` at the cursor chooses its whole block, which would glare at someone who is typing.
    const { tokens } = selection.recording;
    const isLong = tokens[selection.first].line !== tokens[selection.end - 1]?.line;
    const pointed = isLong && editor.view.hasFocus && spans[selection.token];
    editor.highlight(
      [
        { from: (pointed || first).from, to: (pointed || last).to, style: "lit" },
        ...uses.map((token) => ({ ...spans[token], style: "occurrence" })),
      ],
      editor.view.hasFocus ? undefined : spans[selection.mainToken]?.from,
    );
  }
}
