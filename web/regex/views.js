// The four views of a pattern. Each is a list of steps, and one or two pictures that follow it.
import { classes, html, notice, refill } from "../common/dom.js";
import { Player } from "../common/player.js";
import { Rows } from "../common/rows.js";
import { AutomatonPicture } from "./picture.js";

/** @typedef {import("./recorded.js").Recorded} Recorded */

/**
 * @param {HTMLElement} side Where the list of steps goes.
 * @param {string[]} titles Of the steps, in a few words.
 * @param {AutomatonPicture[]} pictures
 * @param {(step: number) => string} show Draws a step, and says what happens in it.
 * @param {number} first The step to open on.
 * @returns {View}
 */
function steppedView(side, titles, pictures, show, first = 0) {
  const player = new Player(() => update());
  const row = (/** @type {number} */ step) =>
    html(
      "div",
      classes({ lit: step === player.position, unread: step > player.position }),
      html("span", "margin", step + 1),
      titles[step],
    );
  const list = new Rows("Steps", titles.length, row, (step) => player.goTo(step));
  const remark = html("p", { class: "remark", "aria-live": "polite" });
  const update = () => {
    if (side.firstChild !== list.element) refill(side, list.element);
    list.current = player.position;
    list.show(player.position);
    remark.textContent = show(player.position);
  };
  player.set(first, titles.length - 1);
  const element = html(
    "div",
    "column",
    html("div", "bar", player.element),
    remark,
    pictures.map((picture) => picture.element),
  );
  return { element, update, onKey: (event) => player.onKey(event) };
}

/** @param {(number | string)[]} members */
const setOf = (members) => `{${members.slice(0, 60).join(" ")}${members.length > 60 ? " …" : ""}}`;

/** @type {(data: Recorded, states: import("./recorded.js").State[]) => (state: number) => string} */
const tokenNames =
  ({ rules }, states) =>
  (state) =>
    rules[(states[state].rule ?? 0) - 1]?.name ?? "";

/** @type {Record<string, string>} */
const PIECES = {
  empty: "is one ε-edge",
  "empty set": "has no edge, so nothing gets through it",
  character: "is one edge",
  sequence: "needs no new edge: each piece ends where the next begins",
  choice: "has a new start with an ε-edge into each piece, and a new end that both lead to",
  "any number": "has an ε-edge back to repeat the piece, and one past it to leave it out",
  "one or more": "has an ε-edge back to repeat the piece",
  optional: "has an ε-edge past the piece, to leave it out",
};

/** @type {(data: Recorded, side: HTMLElement) => View} */
export function thompsonView(data, side) {
  const { states, steps } = data.nfa;
  if (steps.length === 0)
    return { element: notice("There are no patterns yet."), update: () => refill(side) };
  const picture = new AutomatonPicture("The NFA", data.nfa);
  const built = states.map(() => steps.length - 1);
  steps.forEach(({ start, accept }, step) => {
    for (const state of [start, accept]) built[state] = Math.min(built[state], step);
  });
  for (const { from, to, step } of picture.edges) {
    for (const state of [from, to]) built[state] = Math.min(built[state], step ?? Infinity);
  }
  const show = (/** @type {number} */ now) => {
    const { part, kind, start, accept } = steps[now];
    picture.show({
      state: (id) => classes({ later: built[id] > now, lit: id === start || id === accept }),
      edge: ({ step }) => classes({ later: (step ?? steps.length - 1) > now, lit: step === now }),
      note: tokenNames(data, states),
      focus: accept,
    });
    return `The piece for ${part}, from state ${start} to state ${accept}, ${PIECES[kind]}.`;
  };
  return steppedView(
    side,
    steps.map(({ part }) => part),
    [picture],
    show,
    steps.length - 1,
  );
}

/** @type {(data: Recorded, side: HTMLElement) => View} */
export function subsetsView(data, side) {
  const { states, steps, starts, dead } = data.dfa;
  const [nfa, dfa] = [
    new AutomatonPicture("The NFA", data.nfa),
    new AutomatonPicture("The DFA", data.dfa),
  ];
  const show = (/** @type {number} */ now) => {
    const { from, on, to = 0, move = [0] } = steps[now - 1] ?? {};
    const { name, members = [] } = states[to];
    const known = new Set([
      ...starts.map(({ state }) => state),
      ...steps.slice(0, Math.max(now - 1, 0)).map((step) => step.to),
    ]);
    nfa.show({
      state: (id) => classes({ lit: members.includes(id), pointed: move.includes(id) }),
      focus: move[0],
    });
    dfa.show({
      state: (id) => classes({ later: id !== to && !known.has(id), lit: id === to }),
      edge: (edge) =>
        classes({ later: dfa.edges.indexOf(edge) >= now, lit: edge === dfa.edges[now - 1] }),
      note: tokenNames(data, states),
      focus: to,
    });
    if (from === undefined)
      return `The start is all that state 0 reaches by ε-edges: ${name} = ${setOf(members)}.${starts.length > 1 ? " Each other start is made in the same way." : ""}`;
    if (to === dead)
      return `From ${states[from].name}, no edge is on ${on}. The empty set is the dead state, ${name}.`;
    return `From ${states[from].name}, edges on ${on} lead to ${setOf(move)}. With ε-edges that is ${setOf(members)}: ${known.has(to) ? "the state" : "a new state,"} ${name}.`;
  };
  const titles = [
    "the start, A",
    ...steps.map(({ from, on, to }) => `${states[from].name} on ${on} → ${states[to].name}`),
  ];
  return steppedView(side, titles, [nfa, dfa], show);
}

/** @type {(data: Recorded, side: HTMLElement) => View} */
export function minimalView(data, side) {
  const { rounds, states, round_count } = data.minimal;
  const [dfa, minimal] = [
    new AutomatonPicture("The DFA", data.dfa),
    new AutomatonPicture("The minimal DFA", data.minimal),
  ];
  const named = (/** @type {number[]} */ group) =>
    setOf(group.map((id) => data.dfa.states[id].name));
  const show = (/** @type {number} */ now) => {
    const isLast = now === rounds.length;
    const groups = isLast ? states.map(({ members = [] }) => members) : rounds[now].groups;
    const groupOf = new Map(groups.flatMap((group, number) => group.map((id) => [id, number])));
    const before = new Set(rounds[now - 1]?.groups.map(([first]) => first));
    dfa.show({
      state: (id) =>
        classes({ lit: now > 0 && !isLast && !before.has(groups[groupOf.get(id) ?? 0][0]) }),
      note: (id) => (groupOf.has(id) ? `group ${(groupOf.get(id) ?? 0) + 1}` : "left out"),
    });
    minimal.show({ state: () => "", note: (id) => named(states[id].members ?? []) });
    const all = groups.slice(0, 20).map(named).join(" ");
    return isLast
      ? `Round ${round_count + 1} splits no group, so each is one state.`
      : `${all}, because ${rounds[now].because}.`;
  };
  return steppedView(
    side,
    [...rounds.map((_, round) => `round ${round}`), "the result"],
    [dfa, minimal],
    show,
  );
}

/** @type {(data: Recorded, side: HTMLElement) => View} */
function scanView(data, side) {
  const tokens = [...(data.tokens ?? []), ...(data.at_end ?? [])];
  /** @param {import("./recorded.js").Token} token */
  const shown = ({ text, path }) => (path.length > 0 ? JSON.stringify(text) : "the end");
  const picture = new AutomatonPicture("The DFA", data.dfa);
  const show = (/** @type {number} */ now) => {
    const { rule, name, remark, condition, path } = tokens[now];
    picture.show({
      state: (id) => classes({ lit: path.includes(id) }),
      edge: ({ from, to }) =>
        classes({ lit: path.some((state, i) => state === from && path[i + 1] === to) }),
      note: tokenNames(data, data.dfa.states),
      focus: path.at(-1),
    });
    const place = data.conditions.length > 1 ? `In ${condition}, ` : "";
    const how = path.length > 0 ? "is the longest match," : "is matched";
    const verdict = rule ? ` ${how} by rule ${rule} ${name}`.trimEnd() : "";
    return `${place}${shown(tokens[now])}${verdict}${remark && `: ${remark}`}.`;
  };
  return steppedView(
    side,
    tokens.map((token) => `${shown(token)} ${token.name}`),
    [picture],
    show,
  );
}

/** @type {(data: Recorded, side: HTMLElement) => View} */
export function matchView(data, side) {
  const { steps, tokens, at_end } = data;
  if (tokens?.length || at_end?.length) return scanView(data, side);
  if (!steps)
    return {
      element: notice(
        tokens
          ? "The text is empty, so it has no tokens."
          : "There is no text to match. Give one with --input.",
      ),
      update: () => refill(side),
    };
  const [nfa, minimal] = [
    new AutomatonPicture("The NFA", data.nfa),
    new AutomatonPicture("The minimal DFA", data.minimal),
  ];
  const show = (/** @type {number} */ now) => {
    const step = steps[now];
    nfa.show({ state: (id) => classes({ lit: step.nfa.includes(id) }), focus: step.nfa.at(-1) });
    minimal.show({
      state: (id) => classes({ lit: id === step.minimal }),
      edge: ({ from, to }) =>
        classes({ lit: from === steps[now - 1]?.minimal && to === step.minimal }),
      focus: step.minimal ?? undefined,
    });
    if (step.minimal === null)
      return `There is no transition on ${JSON.stringify(step.read)}. The text is rejected.`;
    const verdict =
      now + 1 < steps.length ? "" : ` The text is ${data.accepted ? "accepted" : "rejected"}.`;
    return `The NFA could be in any of ${setOf(step.nfa)}. The DFA is in ${data.minimal.states[step.minimal].name}.${verdict}`;
  };
  return steppedView(
    side,
    steps.map(({ read }) => (read ? `read ${JSON.stringify(read)}` : "the start")),
    [nfa, minimal],
    show,
  );
}
