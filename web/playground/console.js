// The console: what the program prints, a line to type its input on, and how it ended.
import { button, classes, hint, html, pane, refill } from "../common/dom.js";

/** The most characters that are kept. The older ones go. */
const MAX_SHOWN = 50_000;
const REDRAW_MILLISECONDS = 50;

/** Asks for a line of a program's input. */
export class InputLine {
  /** @param {(line: string | undefined) => void} give Nothing means the end of the input. */
  constructor(give) {
    this.field = html("input", {
      type: "text",
      "aria-label": "A line of input",
      placeholder: "The program is waiting for a line",
      autocapitalize: "off",
      autocomplete: "off",
      spellcheck: false,
    });
    /** @param {string | undefined} line */
    const send = (line) => {
      this.field.value = "";
      give(line);
    };
    this.field.addEventListener("keydown", (event) => {
      const ends = event.ctrlKey && event.key === "d";
      if (!ends && (event.key !== "Enter" || event.isComposing || event.ctrlKey || event.metaKey))
        return;
      event.preventDefault();
      send(ends ? undefined : this.field.value);
    });
    // A field of one line would silently join the lines of a paste.
    this.field.addEventListener("paste", (event) => {
      const text = event.clipboardData?.getData("text") ?? "";
      if (!text.includes("\n")) return;
      event.preventDefault();
      send(this.field.value + text.replace(/\r?\n$/, ""));
    });
    this.element = html(
      "div",
      { class: "bar input-line", hidden: true },
      this.field,
      button("Enter", () => send(this.field.value)),
      button("End of input", () => send(undefined), { title: "Ctrl+D" }),
    );
  }
}

export class Console {
  #text = "";
  #isCut = false;
  #redraw = 0;

  /**
   * @param {(line: string | undefined) => void} give
   * @param {(input: string) => void} onInputFile
   * @param {HTMLElement} stop The editor's own button may be out of sight.
   */
  constructor(give, onInputFile, stop) {
    this.output = html("pre", {
      class: "output",
      tabindex: 0,
      role: "log",
      "aria-label": "Output",
    });
    this.line = new InputLine(give);
    this.outdated = html("p", "remark decision", "The program has changed since this run began.");
    this.remark = html("p", { role: "status" });
    /** @type {HTMLTextAreaElement} */
    this.inputFile = html("textarea", {
      "aria-label": "Input file",
      spellcheck: false,
      autocapitalize: "off",
      wrap: "off",
      input: () => onInputFile(this.inputFile.value),
    });
    const below = pane("Input file", hint("if this is empty, the console asks"), this.inputFile);
    below.classList.add("input-file");
    const above = pane("Console", stop, this.outdated, this.output, this.line.element, this.remark);
    this.element = html("div", "column console", above, below);
  }

  /** @param {string} remark */
  clear(remark) {
    [this.#text, this.#isCut] = ["", false];
    this.line.element.hidden = this.outdated.hidden = true;
    this.say(remark);
  }

  /** @param {string} text */
  print(text) {
    if (!text) return;
    this.#isCut ||= this.#text.length + text.length > MAX_SHOWN;
    this.#text = (this.#text + text.slice(-MAX_SHOWN)).slice(-MAX_SHOWN);
    this.#redraw ||= window.setTimeout(() => this.update(), REDRAW_MILLISECONDS);
  }

  /**
   * @param {string} remark
   * @param {{isError?: boolean, asks?: boolean}} manner
   */
  say(remark, { isError = false, asks = false } = {}) {
    this.remark.className = classes({ remark: true, error: isError, agreed: !isError });
    this.remark.textContent = remark;
    this.update();
    if (!asks) return;
    // The line stays while the program runs on, so that a phone keeps its keyboard up.
    this.line.element.hidden = false;
    if (!document.activeElement?.closest(".cm-editor")) this.line.field.focus();
  }

  update() {
    clearTimeout(this.#redraw);
    this.#redraw = 0;
    refill(this.output, this.#isCut && hint("(the earlier output is left out)\n"), this.#text);
    this.output.scrollTop = this.output.scrollHeight;
  }
}
