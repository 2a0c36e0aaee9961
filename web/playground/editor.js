// The editor, which is CodeMirror. It knows no language: its colours and marks come from the engine.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { clamp } from "../common/dom.js";

/** @typedef {{from: number, to: number, style: string}} Mark */

/** Styled ranges, which move with the text until they are replaced. */
class MarkLayer {
  /** @type {import("@codemirror/state").StateEffectType<Mark[]>} */
  replace = StateEffect.define();

  field = StateField.define({
    create: () => Decoration.none,
    update: (marks, { changes, effects }) => {
      /** @type {Mark[] | undefined} */
      const given = effects.find((effect) => effect.is(this.replace))?.value;
      if (!given) return marks.map(changes);
      const ranges = given
        .filter(({ from, to }) => from < to)
        .map(({ from, to, style }) => Decoration.mark({ class: style }).range(from, to));
      return Decoration.set(ranges, true);
    },
    provide: (field) => EditorView.decorations.from(field),
  });
}

export class Editor {
  #colours = new MarkLayer();
  #highlights = new MarkLayer();
  #hasDiagnostics = false;
  /** @type {WeakMap<object, EditorState>} Each keeps its history, for when it is opened again. */
  #states = new WeakMap();
  #work = {};
  view = new EditorView();
  onEdit = () => {};
  /** Called when the cursor has moved over text that has not changed. */
  onMove = () => {};

  /**
   * @param {{text: string}} work
   * @param {string} label
   */
  open(work, label) {
    this.#states.set(this.#work, this.view.state);
    this.#work = work;
    const extensions = [
      lineNumbers(),
      history(),
      // Tab is left to move the focus, and Mod-Enter to run the program.
      keymap.of([{ key: "Mod-Enter", run: () => true }]),
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
      this.#colours.field,
      this.#highlights.field,
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      // The page opens a dropped file itself, since CodeMirror would take it for UTF-8.
      EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
      EditorView.updateListener.of(({ docChanged, selectionSet }) => {
        if (docChanged) this.onEdit();
        else if (selectionSet) this.onMove();
      }),
    ];
    this.view.setState(
      this.#states.get(work) ?? EditorState.create({ doc: work.text, extensions }),
    );
    this.#hasDiagnostics = this.#states.has(work);
    this.view.scrollDOM.scrollTo(0, 0);
  }

  get text() {
    return this.view.state.doc.toString();
  }

  /** @param {string} text It can be undone. */
  replaceText(text) {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert: text } });
  }

  /** @param {Mark[]} marks */
  colour(marks) {
    this.view.dispatch({ effects: this.#colours.replace.of(marks) });
  }

  /**
   * @param {Mark[]} marks
   * @param {number} [reveal] A place to scroll to.
   */
  highlight(marks, reveal) {
    /** @type {StateEffect<unknown>[]} */
    const effects = [this.#highlights.replace.of(marks)];
    this.view.dispatch({ effects });
    if (reveal === undefined) return;
    // CodeMirror's own scrolling would move the whole page on a phone.
    const { top, bottom } = this.view.lineBlockAt(reveal);
    const { scrollDOM } = this.view;
    if (top < scrollDOM.scrollTop || bottom > scrollDOM.scrollTop + scrollDOM.clientHeight - 8)
      scrollDOM.scrollTop = top - scrollDOM.clientHeight / 3;
  }

  /**
   * @param {number} lineNumber
   * @param {number} column In characters, of which some take two units of a string.
   */
  offsetOf(lineNumber, column) {
    const { doc } = this.view.state;
    if (lineNumber > doc.lines) return doc.length;
    const { from, text } = doc.line(Math.max(1, lineNumber));
    return from + [...text.slice(0, 2 * column)].slice(0, column - 1).join("").length;
  }

  /** @param {number} offset */
  goTo(offset) {
    const anchor = clamp(offset, 0, this.view.state.doc.length);
    this.view.dispatch({ selection: { anchor }, scrollIntoView: true });
    this.view.focus();
  }

  /** @param {import("./protocol.js").Diagnostic[]} diagnostics */
  underline(diagnostics) {
    if (diagnostics.length === 0 && !this.#hasDiagnostics) return;
    this.#hasDiagnostics = diagnostics.length > 0;
    const marked = diagnostics.map((one) => {
      const from = this.offsetOf(one.line, one.column);
      const to = Math.max(from, this.offsetOf(one.end_line, one.end_column));
      const message = one.help ? `${one.message}\nhelp: ${one.help}` : one.message;
      return { from, to, severity: one.severity, message };
    });
    this.view.dispatch(setDiagnostics(this.view.state, marked));
  }
}
