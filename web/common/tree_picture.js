// Draws trees. A node keeps its place while others come and go, so a tree can be seen to grow.
import { Canvas, widthOf } from "./canvas.js";
import { clamp, shortened, svg } from "./dom.js";

/**
 * @typedef {object} TreeNode
 * @property {string} label
 * @property {boolean} isLeaf It is drawn as a piece of the input.
 * @property {string} [role] What it is to its parent.
 */

/** @typedef {{label?: string, style?: string} | null} NodeStyle Null for a node that is not there yet. */

/**
 * The nodes of some trees, each before its children. No walk here is recursive, since trees can be very deep.
 * @template {{children: T[]}} T
 * @param {T[]} roots
 */
export function preorder(roots) {
  const order = [];
  for (const pending = roots.toReversed(); pending.length > 0;) {
    const node = /** @type {T} */ (pending.pop());
    order.push(node);
    for (const child of node.children.toReversed()) pending.push(child);
  }
  return order;
}

const NODE_HEIGHT = 21;
const TREE_MARGIN = 12;

/** @param {string} label */
function nodeWidth(label) {
  return widthOf(shortened(label, 24)) + 12;
}

/** @template {TreeNode & {children: T[]}} T */
export class TreePicture {
  /**
   * Each subtree has a strip of the picture to itself, from `left` to `left + room`.
   * @type {Map<T, {x: number, y: number, left: number, room: number, parent?: T}>}
   */
  #places = new Map();

  /**
   * @param {string} label
   * @param {T[]} roots
   * @param {{look?: (node: T) => NodeStyle, onSelect?: (node: T) => void, roles?: boolean}} options
   */
  constructor(label, roots, { look = () => ({}), onSelect, roles = false }) {
    this.look = look;
    this.onSelect = onSelect;
    this.roles = roles;
    this.level = roles ? 54 : 35;
    this.canvas = new Canvas(label, (viewport) => this.#paint(viewport));
    this.element = this.canvas.element;
    this.#layOut(roots);
  }

  /** @param {T} node */
  #place(node) {
    const place = this.#places.get(node) ?? { x: 0, y: TREE_MARGIN, left: 0, room: 0 };
    this.#places.set(node, place);
    return place;
  }

  /** @param {T[]} nodes */
  #roomFor(nodes) {
    return nodes.reduce((sum, node) => sum + this.#place(node).room, 0);
  }

  /** @param {T[]} roots */
  #layOut(roots) {
    const order = preorder(roots);
    order.forEach((node) => this.#place(node));
    for (const node of order.toReversed()) {
      const caption = this.roles ? 0.8 * widthOf(node.role ?? "") + 6 : 0;
      this.#place(node).room = Math.max(
        Math.max(nodeWidth(node.label), caption) + 7,
        this.#roomFor(node.children),
      );
    }
    /** @type {(nodes: T[], left: number, y: number, parent?: T) => void} */
    const lineUp = (nodes, left, y, parent) => {
      for (const node of nodes) left += Object.assign(this.#place(node), { left, y, parent }).room;
    };
    lineUp(roots, TREE_MARGIN, TREE_MARGIN);
    for (const node of order) {
      const { left, room, y } = this.#place(node);
      lineUp(node.children, left + (room - this.#roomFor(node.children)) / 2, y + this.level, node);
      this.canvas.height = Math.max(this.canvas.height, y + NODE_HEIGHT + TREE_MARGIN);
    }
    for (const node of order.toReversed()) {
      const place = this.#place(node);
      const [first, last] = [node.children[0], node.children.at(-1)];
      place.x = last
        ? (this.#place(first).x + this.#place(last).x) / 2
        : place.left + place.room / 2;
    }
    this.canvas.width = this.#roomFor(roots) + 2 * TREE_MARGIN;
  }

  /**
   * A node slides along its strip to stay in sight, so that ancestors are never lost from view.
   * @param {T} node
   * @param {number} width
   * @param {Box} viewport
   */
  #xInView(node, width, viewport) {
    const { x, left, room } = this.#place(node);
    const half = Math.min(width, room) / 2;
    if (node.children.length === 0) return x;
    return clamp(
      clamp(x, viewport.x + half + 6, viewport.x + viewport.width - half - 6),
      left + half,
      left + room - half,
    );
  }

  /** @param {Box} viewport */
  #paint(viewport) {
    /** @type {(node: T, look: NodeStyle) => number} */
    const xOf = (node, look) => this.#xInView(node, nodeWidth(look?.label ?? node.label), viewport);
    /** @type {(place: {left: number, room: number}) => boolean} */
    const inView = ({ left, room }) =>
      left < viewport.x + viewport.width && left + room > viewport.x;
    const shapes = [];
    let branches = "";
    for (const [node, place] of this.#places) {
      if (place.y < viewport.y - this.level || place.y > viewport.y + viewport.height + this.level)
        continue;
      const { parent, y } = place;
      const look = inView(parent ? this.#place(parent) : place) ? this.look(node) : null;
      if (!look) continue;
      const x = xOf(node, look);
      const above = parent && this.look(parent);
      if (above) {
        const fork = y - this.level + NODE_HEIGHT;
        branches += `M${xOf(parent, above)} ${fork}v7H${x}V${y}`;
      }
      if (inView(place)) shapes.push(this.#shape(node, look, x, y));
    }
    return [svg("path", { class: "branch", d: branches }), ...shapes];
  }

  /**
   * @param {T} node
   * @param {NonNullable<NodeStyle>} look
   * @param {number} x
   * @param {number} y
   */
  #shape(node, { label = node.label, style = "" }, x, y) {
    const text = shortened(
      label,
      Math.min(24, Math.floor((this.#place(node).room - 18) / widthOf("m"))),
    );
    const width = nodeWidth(text);
    const click = this.onSelect && (() => this.onSelect?.(node));
    return svg(
      "g",
      { class: `node ${node.isLeaf ? "leaf" : ""} ${style}`, click },
      text !== label && svg("title", {}, label),
      svg("rect", { x: x - width / 2, y, width, height: NODE_HEIGHT, rx: node.isLeaf ? 2 : 8 }),
      svg("text", { x, y: y + 15 }, text),
      this.roles && node.role && svg("text", { class: "role", x, y: y - 8 }, node.role),
    );
  }

  /** @param {T} [node] The one to bring into sight, with its children if there is room. */
  show(node) {
    const place = node && this.#places.get(node);
    const below = node?.children.length ? this.level : 0;
    this.canvas.show(
      place && {
        x: place.x - 70,
        y: place.y - this.level,
        width: 140,
        height: 2 * this.level + below,
      },
    );
  }
}
