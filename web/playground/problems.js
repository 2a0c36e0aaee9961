// The list under the editor: each diagnostic with its help, and the manual's entry for it on demand.
import { button, classes, hint, html, refill } from "../common/dom.js";
import { askOnce } from "./background.js";

/** @typedef {import("./protocol.js").Diagnostic} Diagnostic */

const MAX_LISTED = 50;

/** @param {string} code */
function manualEntry(code) {
  const text = html("pre");
  const toggle = async () => {
    if (text.textContent) return;
    const { output, failure } = await askOnce({ words: ["help", code] });
    text.textContent = failure ?? output.slice(output.indexOf("\n")).trim();
  };
  return html("details", { toggle }, html("summary", {}, `More on ${code}`), text);
}

export class Problems {
  element = html("div", { class: "problems", role: "status", "aria-label": "Diagnostics" });
  #shown = "";

  /** @param {import("./editor.js").Editor} editor */
  constructor(editor) {
    this.editor = editor;
  }

  /** @param {string} text */
  say(text) {
    this.#shown = "";
    refill(this.element, html("p", "verdict", hint(text)));
  }

  /** @param {Pick<import("./protocol.js").Reply, "diagnostics" | "failure">} reply */
  show({ diagnostics, failure }) {
    const listed = diagnostics.slice(0, MAX_LISTED);
    this.editor.underline(listed);
    // A screen reader reads out every change, and an open entry of the manual would close.
    const contents = JSON.stringify([listed, failure]);
    if (contents === this.#shown) return;
    if (listed.length === 0 && !failure) this.say("✓ No mistakes.");
    else {
      refill(
        this.element,
        failure && html("p", "problem error", html("b", {}, "error: "), failure),
        listed.map((one) => this.#entry(one)),
        diagnostics.length > MAX_LISTED && hint(`… and ${diagnostics.length - MAX_LISTED} more`),
      );
    }
    this.#shown = contents;
  }

  /** @param {Diagnostic} diagnostic */
  #entry({ severity, code, line, column, message, help, notes }) {
    return html(
      "div",
      classes({ problem: true, [severity]: true }),
      button(
        [html("b", {}, `${line}:${column} ${severity}: `), message],
        () => this.editor.goTo(this.editor.offsetOf(line, column)),
        { class: "fault" },
      ),
      notes.map((note) => html("p", {}, hint(`line ${note.line}: `), note.message)),
      help && html("p", {}, hint("help: "), help),
      manualEntry(code),
    );
  }
}
