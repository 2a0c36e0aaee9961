// The page of `duet regex`: from a pattern, or token rules, to a minimal DFA.
import { html, pane } from "../common/dom.js";
import { tablesView } from "./tables.js";
import { matchView, minimalView, subsetsView, thompsonView } from "./views.js";

/**
 * @param {Frame} frame
 * @param {import("./recorded.js").Recorded} data
 * @param {string} view
 * @param {(contents: Contents) => Contents} extend
 */
export function showRegex(frame, data, view, extend = (contents) => contents) {
  const steps = html("div", "column");
  const tabs = [
    {
      id: "nfa",
      title: "NFA",
      intro:
        "Thompson’s construction makes a small automaton for each part of the pattern, from the inside out. An ε-edge is " +
        "followed without reading anything, so the automaton is nondeterministic: it may be in several states at once.",
      make: () => thompsonView(data, steps),
    },
    {
      id: "dfa",
      title: "Subsets",
      intro:
        "The subset construction makes one state of the DFA for each set of states that the NFA could be in. " +
        "A set accepts if any of its members does; among token rules, for the earliest rule.",
      make: () => subsetsView(data, steps),
    },
    {
      id: "minimal",
      title: "Minimal",
      intro:
        "States that no text can tell apart may be merged. At first they are grouped only by what they accept. " +
        "A group is then split whenever some character takes its members to different groups.",
      make: () => minimalView(data, steps),
    },
    {
      id: "match",
      title: "Match",
      intro:
        "The automata read the text one character at a time. A lexer goes on until there is no transition, and then " +
        "backs up to the last state that accepted: the longest match.",
      make: () => matchView(data, steps),
    },
    {
      id: "tables",
      title: "Tables",
      intro:
        "A DFA is run from a table, with a row for each state and a column for each group of characters that no " +
        "pattern tells apart. An empty cell means that there is no way on.",
      make: () => tablesView(data, steps),
    },
  ];
  const path = data.rules.length !== 1 ? "Token rules" : data.rules[0].pattern.replaceAll("/", "∕");
  frame.show(extend({ path, tabs, side: pane("Steps", null, steps) }), view);
}
