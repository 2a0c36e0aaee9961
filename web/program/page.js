// The page of `duet explain`: the phases in order, with a few words on each.
import { html, notice } from "../common/dom.js";
import { preorder } from "../common/tree_picture.js";
import { SourceSelection } from "./selection.js";
import { listingsView } from "./code_views.js";
import { FlowView } from "./flow_view.js";
import { commandFor, missingView, overview } from "./overview.js";
import { ParsersView } from "./parsers_view.js";
import { PassesView } from "./passes_view.js";
import { Recording, unpackForest } from "./recording.js";
import { RunView } from "./run_view.js";
import { SourcePane } from "./source_pane.js";
import { symbolView } from "./symbol_view.js";
import { tokenView } from "./token_view.js";
import { treeView } from "./tree_view.js";

/** @type {Record<string, string>} */
const ASSEMBLY_NOTATIONS = {
  "x86-64": "These have names such as %eax, and an instruction’s destination is written last.",
  aarch64:
    "These are x0 to x30, or w0 to w30 for 32 bits, and a result’s register is written first.",
  riscv64: "These have names such as a0 and s1, and a result’s register is written first.",
};

/**
 * @param {Recording} recording
 * @param {SourceSelection} selection
 * @returns {Tab[]}
 */
function phaseTabs(recording, selection) {
  const { tree, meaning, checked, code, passes, run, optimisation, target, descent } =
    recording.data;
  const optimised = `IR after -O${optimisation}`;
  const treeTitle = descent.accepted ? "Syntax tree" : "Syntax tree, with the mistakes repaired";
  /** @param {View} view */
  const withFootnote = (view) => {
    const footnote = commandFor(recording, "The optimised IR", `emit ir -O${optimisation}`);
    return Object.assign(view, { element: html("div", "column", view.element, footnote) });
  };
  return [
    {
      id: "source",
      title: "Source",
      intro:
        "To the compiler, a program starts as a mere string of characters. Each phase turns it into something a little " +
        "nearer to what the machine can run. Choose any piece of the source, and follow it from view to view.",
      make: () => overview(recording, selection),
    },
    {
      id: "tokens",
      title: "Tokens",
      intro:
        "The lexer groups the characters into tokens, the words of the language: keywords, names, literals and symbols. " +
        "It drops the spaces and the comments. The parsers go by each token’s kind, so to them all names are alike.",
      make: () => tokenView(recording, selection),
    },
    {
      id: "parsers",
      title: "Parsers",
      intro:
        "A parser finds the structure in the tokens. Recursive descent calls a function for each rule, so its tree grows from " +
        "the root; a dashed node is begun but not finished. LALR(1) shifts tokens onto a stack and reduces them once they " +
        "complete a rule, so its tree grows from the leaves.",
      make: () => new ParsersView(recording, selection),
    },
    {
      id: "tree",
      title: "Tree",
      intro:
        "Both parsers end with this abstract syntax tree. Punctuation and most keywords are gone, because the shape now " +
        "says what they said. An operator that binds tighter hangs lower, and is worked out first.",
      make: () =>
        tree ? treeView(treeTitle, recording.nodes, selection) : missingView(recording, "tree"),
    },
    {
      id: "symbols",
      title: "Symbols",
      intro:
        "A grammar cannot tell whether a name has been declared, or whether a sum makes sense. Semantic analysis enters each " +
        "declaration in a table for its scope, looks up each use, and works out the type of every expression from the leaves up.",
      make: () =>
        meaning
          ? symbolView(recording, meaning, selection)
          : missingView(recording, "table of symbols"),
    },
    {
      id: "checked",
      key: "c",
      title: "Checked",
      intro:
        "Semantic analysis builds a second tree, in which each name has become a variable, each expression has a type, and " +
        "each conversion is a node. A ✓ marks a node whose range or overflow is to be checked when the program runs.",
      make: () =>
        checked
          ? treeView("Checked tree", preorder(unpackForest(checked)), selection)
          : missingView(recording, "checked tree"),
    },
    {
      id: "ir",
      title: "IR",
      intro:
        "The tree is lowered to LLVM’s intermediate representation: simple instructions, each of whose %values is set once. " +
        "The optimiser then keeps variables in registers, works out what it can and drops what is not needed. " +
        "The margin gives each instruction’s line in the source.",
      make: () =>
        !code
          ? missingView(recording, "IR")
          : code.optimised
            ? listingsView(recording, selection, [
                ["IR as lowered", code.lowered],
                [optimised, code.optimised],
              ])
            : withFootnote(listingsView(recording, selection, [["IR as lowered", code.lowered]])),
    },
    {
      id: "flow",
      title: "Control flow",
      intro:
        "A basic block is a run of instructions that is entered at the top and left at the bottom. The jumps between blocks " +
        "make the control-flow graph, in which an ‘if’ is a fork and a loop is a cycle. Most optimisations work on this graph.",
      make: () =>
        code
          ? new FlowView(code, optimisation, selection)
          : missingView(recording, "control-flow graph"),
    },
    {
      id: "passes",
      key: "p",
      title: "Passes",
      intro:
        "The optimiser is a series of passes, each of which makes one kind of improvement. The first builds SSA form: " +
        "variables become values that are set once, and a phi chooses between them where paths meet.",
      make: () =>
        !code
          ? missingView(recording, "IR to optimise")
          : !passes
            ? { element: commandFor(recording, "What each pass does", "emit passes") }
            : passes.changes.length > 0
              ? new PassesView(passes)
              : { element: notice(`No pass changed anything at -O${optimisation}.`) },
    },
    {
      id: "assembly",
      title: "Assembly",
      intro:
        `Last, LLVM picks ${target} instructions for the IR and fits its values into the processor’s few registers. ` +
        ASSEMBLY_NOTATIONS[target] +
        " Calls whose names begin with duet_ go to the run-time library.",
      make: () =>
        !code
          ? missingView(recording, "assembly")
          : code.optimised && code.assembly
            ? listingsView(recording, selection, [
                [optimised, code.optimised],
                [`${target} assembly`, code.assembly],
              ])
            : { element: commandFor(recording, "The assembly", `emit asm -O${optimisation}`) },
    },
    {
      id: "run",
      key: "r",
      title: "Run",
      intro:
        "Each call has a frame on the stack. Its dynamic link leads to its caller, and its static link to the frame of the " +
        "block that it is written in, where it finds the names that are not its own. What ‘new’ makes is on the heap.",
      make: () =>
        !run || !code
          ? missingView(recording, "program to run")
          : run.steps.length > 0
            ? new RunView(recording, run, code.lowered, selection)
            : { element: notice(run.error) },
    },
  ];
}

/**
 * What shows the program's text: the source pane, or an editor.
 * @typedef {{element?: HTMLElement, isBeingRead: boolean, yieldsArrows: boolean, update: () => void}} Source
 */

/**
 * @typedef {object} ProgramExtensions
 * @property {(recording: Recording, selection: SourceSelection) => Source} [makeSource]
 * @property {(tabs: Tab[], recording: Recording, selection: SourceSelection) => Tab[]} [changeTabs]
 */

/**
 * @param {Frame} frame
 * @param {import("./recorded.js").Recorded} data
 * @param {string} view
 * @param {ProgramExtensions} extensions
 */
export function showProgram(frame, data, view, { makeSource, changeTabs } = {}) {
  const recording = new Recording(data);
  const selection = new SourceSelection(recording);
  const source = makeSource?.(recording, selection) ?? new SourcePane(recording, selection);
  // What the reader last chose, as against what a view that steps has come to.
  const current = () => {
    const { first, end, token, node } = selection;
    return { first, end, token, node };
  };
  let chosen = current();
  const isBorrowed = () => selection.origin === frame.view && frame.view?.borrowsSelection;
  const onOpen = () => {
    source.isBeingRead = frame.tab?.id === "parsers";
    source.yieldsArrows = frame.view?.borrowsSelection ?? false;
    // A view that comes back has lost its place, and must scroll to the selection like any other.
    if (!isBorrowed()) {
      selection.origin = null;
      if (chosen.first < chosen.end) selection.restore(chosen);
    }
    source.update();
  };
  selection.onChange = () => {
    if (!isBorrowed()) chosen = current();
    source.update();
    frame.view?.update?.();
  };
  const phases = phaseTabs(recording, selection);
  const tabs = changeTabs?.(phases, recording, selection) ?? phases;
  const onEscape = () => selection.set({ first: 0, end: 0 }, null);
  frame.show({ path: data.files[0].path, tabs, side: source.element, onOpen, onEscape }, view);
}
