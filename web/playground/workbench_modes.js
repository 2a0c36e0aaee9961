// The playground for a grammar and for a regular expression: the explain pages' views, and tabs for
// the workbench's other commands.
import { html } from "../common/dom.js";
import { showGrammar } from "../grammar/page.js";
import { showRegex } from "../regex/page.js";
import { commandView } from "./command_view.js";

/** @typedef {import("./work.js").Work} Work */
/** @typedef {import("./playground.js").Playground} Playground */

const GRAPHVIZ_INTRO =
  "These are the pictures that the command line draws, with every arrow, laid out by Graphviz. Save one for a slide or a handout.";
const REPORT_INTRO =
  "This is the working, as you would write it out by hand. The command line can also give it in Markdown or LaTeX.";

class WorkbenchMode {
  /**
   * @param {Playground} playground
   * @param {string} placeholder For the input.
   */
  constructor(playground, placeholder) {
    this.playground = playground;
    /** @type {HTMLTextAreaElement} */
    this.field = html("textarea", {
      rows: 1,
      placeholder,
      spellcheck: false,
      autocapitalize: "off",
      input: () => playground.change({ input: this.field.value }),
    });
    this.settings = [html("label", "sentence", "Input", this.field)];
  }

  /** @param {Work} work */
  open({ input }) {
    this.field.value = input;
  }
}

/** @param {Work} work */
function inputOption({ input }) {
  return input ? [`--input=${input}`] : [];
}

export class GrammarMode extends WorkbenchMode {
  /** @param {Playground} playground */
  constructor(playground) {
    super(playground, "tokens to parse; a sample if empty");
  }

  /**
   * @param {Work} work
   * @param {string[]} words A command and its options.
   */
  request(work, [command, ...options] = ["explain", ...work.options, ...inputOption(work)]) {
    return {
      words: ["grammar", command, work.name, ...options],
      files: { [work.name]: work.text },
    };
  }

  /**
   * @param {import("../grammar/recorded.js").Recorded} data
   * @param {Work} work
   */
  show(data, work) {
    showGrammar(this.playground.frame, data, work.view, (contents, model) => ({
      ...contents,
      tabs: [...contents.tabs, ...this.#commandTabs({ ...work }, model)],
      onOpen: () => {
        this.playground.work.options = [`--method=${model.method.key}`];
        contents.onOpen?.();
      },
    }));
  }

  /**
   * @param {Work} work
   * @param {GrammarModel} model
   * @returns {Tab[]}
   */
  #commandTabs(work, model) {
    /** @type {(title: string, ending: string, ...words: string[]) => import("./command_view.js").Choice} */
    const choice = (title, ending, ...words) => ({
      title,
      ending,
      request: this.request(work, words),
    });
    const method = () => `--method=${model.method.key}`;
    const sentence = () => `--input=${work.input || (model.method.parse?.input.join(" ") ?? "")}`;
    return [
      {
        id: "pictures",
        title: "Pictures",
        intro: GRAPHVIZ_INTRO,
        make: () =>
          commandView("Pictures", [
            choice("Automaton", "dot", "automaton", method(), "--format=dot"),
            choice("Parse tree", "dot", "parse", method(), sentence(), "--format=dot"),
            choice("Ambiguities", "dot", "conflicts", method(), "--format=dot"),
            choice("Railroad", "svg", "diagram"),
          ]),
      },
      {
        id: "transform",
        title: "Transform",
        intro:
          "An LL(1) parser cannot use a rule that begins with its own name, or two rules that begin alike. " +
          "These rewritings remove both, and keep the language the same.",
        make: () =>
          commandView(
            "Transform",
            [
              choice("Both", "txt", "transform"),
              choice("Left recursion", "txt", "transform", "--left-recursion"),
              choice("Left factoring", "txt", "transform", "--left-factor"),
            ],
            (text) => this.playground.editor.replaceText(text),
          ),
      },
      {
        id: "reports",
        title: "Reports",
        intro: REPORT_INTRO,
        make: () =>
          commandView("Reports", [
            choice("Sets", "txt", "analyze", "--steps"),
            choice("Closures", "txt", "automaton", method(), "--steps"),
            choice("Derivation", "txt", "parse", method(), sentence()),
            choice("Sentences", "txt", "sample"),
          ]),
      },
    ];
  }
}

export class RegexMode extends WorkbenchMode {
  /** @param {Playground} playground */
  constructor(playground) {
    super(playground, "text to match");
    const change = () => {
      const options = [this.notation.value, this.complete.checked ? "--complete" : ""];
      playground.change({ options: options.filter((option) => option !== "") });
    };
    const notations = ["textbook", "lex"].map((name) =>
      html("option", { value: `--notation=${name}` }, name),
    );
    /** @type {HTMLSelectElement} */
    this.notation = html("select", { change }, html("option", { value: "" }, "guess"), notations);
    /** @type {HTMLInputElement} */
    this.complete = html("input", { type: "checkbox", change });
    this.settings.push(
      html("label", {}, "Notation", this.notation),
      html("label", {}, this.complete, "Dead state"),
    );
  }

  /** @param {Work} work */
  open(work) {
    super.open(work);
    this.notation.value = work.options.find((option) => option.startsWith("--notation")) ?? "";
    this.complete.checked = work.options.includes("--complete");
  }

  /**
   * One line is a pattern. More, or a line that begins with %%, are token rules or definitions.
   * An empty input is the empty text.
   * @param {Work} work
   * @param {string[]} options
   */
  request(work, options = ["--format=html", `--input=${work.input}`]) {
    const pattern = work.text.replace(/\n+$/, "");
    if (!/\n|^%%/.test(pattern)) return { words: ["regex", pattern, ...work.options, ...options] };
    return {
      words: ["regex", work.name, "--rules", ...work.options, ...options],
      files: { [work.name]: work.text },
    };
  }

  /**
   * @param {import("../regex/recorded.js").Recorded} data
   * @param {Work} work
   */
  show(data, work) {
    const pictures = ["NFA", "DFA", "Minimal"].map((title) => ({
      title,
      ending: "dot",
      request: this.request(work, [`--automaton=${title.toLowerCase()}`, "--format=dot"]),
    }));
    const reports = [
      ["Tables", "nfa,dfa,minimal"],
      ["Match", "none"],
    ].map(([title, automata]) => ({
      title,
      ending: "txt",
      request: this.request(work, [`--automaton=${automata}`, `--input=${work.input}`]),
    }));
    /** @type {Tab[]} */
    const tabs = [
      {
        id: "pictures",
        title: "Pictures",
        intro: GRAPHVIZ_INTRO,
        make: () => commandView("Automata", pictures),
      },
      {
        id: "reports",
        title: "Report",
        intro: REPORT_INTRO,
        make: () => commandView("Report", reports),
      },
    ];
    showRegex(this.playground.frame, data, work.view, (contents) => ({
      ...contents,
      tabs: [...contents.tabs, ...tabs],
    }));
  }
}
