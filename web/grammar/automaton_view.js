// The LR automaton as a picture: a box of items for each state, and an arrow for each transition.
import { classes, counted, hint, html, notice, pane } from "../common/dom.js";
import { GraphPicture } from "../common/graph_picture.js";

/** @typedef {import("./recorded.js").State} State */
/** @typedef {import("../common/graph_picture.js").Arrow} Arrow */

const NO_AUTOMATON =
  "LL(1) needs no automaton: the nonterminal on top of its stack is all that it has to remember. Choose an LR method above.";
const LEGEND =
  "Grey items are added by the closure. [ ] holds the lookaheads. ⇢ is a transition that has no arrow.";
const MAX_CARD_ITEMS = 10;
const MAX_STATES_WITH_ALL_ARROWS = 30;

/**
 * The states stand in columns, by their distance from the start. An arrow is drawn only if it leads
 * to the next column, and in a large automaton only if it is the first to get there.
 * @param {State[]} states Numbered breadth first.
 */
function forwardArrows(states) {
  const distances = new Map([[0, 0]]);
  /** @type {Arrow[]} */
  const arrows = [];
  for (const { id: from, transitions } of states) {
    const next = (distances.get(from) ?? 0) + 1;
    for (const [label, to] of Object.entries(transitions).sort((one, other) => one[1] - other[1])) {
      const isFirst = !distances.has(to);
      if (isFirst) distances.set(to, next);
      if (isFirst || (distances.get(to) === next && states.length <= MAX_STATES_WITH_ALL_ARROWS))
        arrows.push({ from, to, label });
    }
  }
  return arrows;
}

/**
 * The transitions that have no arrow, a few to a line.
 * @param {State} state
 * @param {Set<string>} drawn
 */
function otherExits({ id, transitions }, drawn) {
  const exits = Object.entries(transitions)
    .filter(([, to]) => !drawn.has(`${id} ${to}`))
    .map(([symbol, to]) => `${symbol} ⇢ ${to}`);
  /** @type {string[]} */
  const lines = [];
  for (const exit of exits) {
    const last = lines.at(-1);
    if (last && last.length + exit.length < 22) lines[lines.length - 1] = `${last}   ${exit}`;
    else lines.push(exit);
  }
  return lines.length > 4 ? [`⇢ ${counted(exits.length, "other state")}`] : lines;
}

/**
 * @param {GrammarModel} model
 * @returns {View}
 */
export function automatonView(model) {
  const { automaton, title, too_large } = model.method;
  if (model.isTopDown) return { element: notice(NO_AUTOMATON) };
  if (!automaton) return { element: notice(too_large) };
  const { states } = automaton;
  const arrows = forwardArrows(states);
  const drawn = new Set(arrows.map(({ from, to }) => `${from} ${to}`));
  const shown = states.map(({ items }) => items.slice(0, MAX_CARD_ITEMS));
  /** @param {number} id */
  const hasConflict = (id) => states[id].contests.some(({ conflict }) => conflict);
  const cards = states.map((state) => {
    const lines = shown[state.id].map(
      (item) => model.itemText(item) + (item.lookaheads ? `  [${item.lookaheads.join(" ")}]` : ""),
    );
    if (state.items.length > lines.length)
      lines.push(`… ${counted(state.items.length - lines.length, "more item")}`);
    const mark = hasConflict(state.id) ? " ✗ conflict" : state.accepts ? " · accepts" : "";
    return { title: `State ${state.id}${mark}`, lines: [...lines, ...otherExits(state, drawn)] };
  });
  const picture = new GraphPicture(
    `The ${title} automaton. Up and down move from state to state.`,
    cards,
    arrows,
    {
      sideways: true,
      cardStyle: (id) => classes({ lit: id === model.selection.state, fails: hasConflict(id) }),
      lineStyle: (id, line) => {
        const item = shown[id][line];
        const { rule, state = id } = model.selection;
        return classes({
          exits: !item,
          closure: item && !item.kernel,
          lit: item && item.rule === rule && state === id,
        });
      },
      arrowStyle: ({ from, label }) =>
        classes({
          lit: label === model.selection.symbol && (model.selection.state ?? from) === from,
        }),
      onSelect: (state) => model.select({ state }),
    },
  );
  const legend = html("footer", "caption hint", LEGEND);
  const count = hint(counted(states.length, "state"));
  return {
    element: pane(`The ${title} automaton`, count, picture.element, legend),
    update: () => picture.show(model.selection.state ?? -1),
  };
}
