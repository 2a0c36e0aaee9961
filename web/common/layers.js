// Lays a directed graph out in layers, top to bottom (Sugiyama, Tagawa and Toda, 1981).

/** @typedef {{width: number, height: number}} Size */
/** @typedef {{from: number, to: number}} Link */
/** @typedef {[x: number, y: number]} Point */

/**
 * A node, or a place where an edge passes through a layer.
 * @typedef {Size & {x: number, rank: number, above: Slot[], below: Slot[]}} Slot
 */

/**
 * @typedef {object} Route
 * @property {Point[]} points Downwards. Straight stretches and curves take turns between them.
 * @property {boolean} isBack The edge runs against the points.
 */

const SLOT_GAP = 22;

/**
 * A depth-first search finds the edges that close loops. Without them, a node's rank is the length
 * of the longest path to it.
 * @param {number} count
 * @param {Link[]} links
 */
function rankNodes(count, links) {
  /** @type {Link[][]} */
  const leaving = Array.from({ length: count }, () => []);
  for (const link of links) leaving[link.from].push(link);
  const [seen, open, back] = [new Set(), new Set(), new Set()];
  /** @type {number[]} */
  const finished = [];
  /** @param {number} node */
  const search = (node) => {
    if (seen.has(node)) return;
    seen.add(node);
    open.add(node);
    for (const link of leaving[node].toReversed()) {
      if (open.has(link.to)) back.add(link);
      else search(link.to);
    }
    open.delete(node);
    finished.push(node);
  };
  leaving.forEach((_, node) => search(node));
  const order = finished.reverse();
  const ranks = leaving.map(() => 0);
  for (const node of order) {
    for (const link of leaving[node]) {
      if (!back.has(link)) ranks[link.to] = Math.max(ranks[link.to], ranks[node] + 1);
    }
  }
  return { ranks, order };
}

/**
 * @param {Slot} slot
 * @param {Slot[]} neighbours
 */
function barycentre(slot, neighbours) {
  if (neighbours.length === 0) return slot.x;
  return neighbours.reduce((sum, { x }) => sum + x, 0) / neighbours.length;
}

/**
 * Puts each slot as near to its target as its neighbours allow: slots that would overlap move as one
 * group, to the mean of their targets.
 * @param {Slot[]} layer
 * @param {(slot: Slot) => number} target
 */
function pack(layer, target) {
  /** @type {{sum: number, members: {slot: Slot, offset: number}[]}[]} */
  const groups = [];
  let offset = 0;
  for (const slot of layer) {
    offset += slot.width / 2;
    let group = { sum: target(slot) - offset, members: [{ slot, offset }] };
    offset += slot.width / 2 + SLOT_GAP;
    for (
      let last;
      (last = groups.at(-1)) && last.sum / last.members.length > group.sum / group.members.length;
    ) {
      group = { sum: last.sum + group.sum, members: last.members.concat(group.members) };
      groups.pop();
    }
    groups.push(group);
  }
  for (const { sum, members } of groups) {
    for (const member of members) member.slot.x = sum / members.length + member.offset;
  }
}

/**
 * Sweeps down and up, first to uncross the edges and then to straighten them.
 * @param {Slot[][]} layers
 */
function arrange(layers) {
  for (const layer of layers) pack(layer, () => 0);
  for (let sweep = 0; sweep < 25; ++sweep) {
    const down = sweep % 2 === 0;
    const reorders = sweep < 7;
    /** @param {Slot} slot */
    const target = (slot) =>
      barycentre(
        slot,
        reorders ? (down ? slot.above : slot.below) : [...slot.above, ...slot.below],
      );
    for (const layer of down ? layers : layers.toReversed()) {
      if (reorders) layer.sort((one, other) => target(one) - target(other));
      pack(layer, target);
    }
  }
}

/**
 * Spreads the ends of a slot's edges along its side, in the order in which they leave.
 * @param {Slot} slot
 * @param {Slot[][]} chains All that pass through it.
 * @param {Slot[]} chain
 * @param {1 | -1} direction
 */
function portOf(slot, chains, chain, direction) {
  /** @param {Slot[]} one */
  const next = (one) => one[slot.rank - one[0].rank + direction];
  const sharing = chains.filter(next).sort((one, other) => next(one).x - next(other).x);
  const spacing = Math.min(slot.width / sharing.length, 56);
  return slot.x + spacing * (sharing.indexOf(chain) - (sharing.length - 1) / 2);
}

/**
 * @param {Size[]} sizes
 * @param {Link[]} links One from a node to itself gets a route with no points.
 * @param {number} gap Between the layers.
 * @returns {Size & {corners: Point[], routes: Route[]}}
 */
export function layOutLayers(sizes, links, gap) {
  const { ranks, order } = rankNodes(sizes.length, links);
  /** @type {Slot[][]} */
  const layers = Array.from({ length: Math.max(...ranks) + 1 }, () => []);
  /** @type {(size: Size, rank: number) => Slot} */
  const addSlot = ({ width, height }, rank) => {
    const slot = { width, height, rank, x: 0, above: [], below: [] };
    layers[rank].push(slot);
    return slot;
  };
  /** @type {Slot[]} */
  const nodes = [];
  for (const node of order) nodes[node] = addSlot(sizes[node], ranks[node]);

  /** @type {Map<Slot, Slot[][]>} */
  const through = new Map();
  const chains = links.map(({ from, to }) => {
    if (from === to) return [];
    const [top, bottom] = [nodes[from], nodes[to]].sort((one, other) => one.rank - other.rank);
    const chain = [top];
    for (let rank = top.rank + 1; rank < bottom.rank; ++rank)
      chain.push(addSlot({ width: 0, height: 0 }, rank));
    chain.push(bottom);
    chain.forEach((slot, i) => {
      through.set(slot, [...(through.get(slot) ?? []), chain]);
      if (i > 0) slot.above.push(chain[i - 1]);
      if (slot !== bottom) slot.below.push(chain[i + 1]);
    });
    return chain;
  });
  arrange(layers);

  const margin = 2 * SLOT_GAP;
  const left = Math.min(...layers.map(([first]) => first.x - first.width / 2)) - margin;
  for (const slot of layers.flat()) slot.x -= left;
  const tops = [SLOT_GAP];
  layers.forEach((layer, rank) =>
    tops.push(tops[rank] + Math.max(...layer.map(({ height }) => height)) + gap),
  );

  const routes = chains.map((chain, index) => ({
    isBack: ranks[links[index].from] > ranks[links[index].to],
    points: chain.flatMap((slot, i) => {
      const x = portOf(slot, through.get(slot) ?? [], chain, i === 0 ? 1 : -1);
      const top = tops[slot.rank];
      const [from, to] = [
        top + (i === 0 ? slot.height : 0),
        i + 1 < chain.length ? tops[slot.rank + 1] - gap : top,
      ];
      return /** @type {Point[]} */ ([
        [x, from],
        [x, to],
      ]);
    }),
  }));
  return {
    width: layers.flat().reduce((max, slot) => Math.max(max, slot.x + slot.width / 2), 0) + margin,
    height: tops[layers.length] - gap + SLOT_GAP,
    corners: nodes.map((slot) => [slot.x - slot.width / 2, tops[slot.rank]]),
    routes,
  };
}
