// The syntax tree or the checked tree, as a picture or as an outline.
import { classes, hint, html, pane, refill, switcher } from "../common/dom.js";
import { Rows } from "../common/rows.js";
import { TreePicture } from "../common/tree_picture.js";

const MAX_INDENT = 40;

/**
 * @param {SyntaxNode} node
 * @param {string} key
 * @returns {SyntaxNode | undefined}
 */
function neighbourOf(node, key) {
  if (key === "ArrowUp") return node.parent;
  if (key === "ArrowDown") return node.children[0];
  const siblings = node.parent?.children ?? [];
  return siblings[siblings.indexOf(node) + (key === "ArrowLeft" ? -1 : 1)];
}

/**
 * @param {string} title
 * @param {SyntaxNode[]} nodes In preorder.
 * @param {SourceSelection} selection
 * @returns {View}
 */
export function treeView(title, nodes, selection) {
  /** @type {SyntaxNode | undefined} The selected node, or what stands for it in this tree. */
  let chosen;
  // A parent can have the same tokens as the selected node, and yet is no part of the selection.
  /** @param {SyntaxNode} node */
  const isLit = (node) => selection.encloses(node) && node.depth >= (chosen?.depth ?? 0);
  /** @type {TreePicture<SyntaxNode>} */
  const picture = new TreePicture(
    "The tree. The arrow keys move from node to node.",
    nodes.slice(0, 1),
    {
      roles: true,
      look: (node) => ({ style: classes({ lit: isLit(node), pointed: node === chosen }) }),
      onSelect: (node) => selection.setNode(node, picture),
    },
  );
  picture.canvas.scroller.addEventListener("keydown", (event) => {
    if (!event.key.startsWith("Arrow") || nodes.length === 0) return;
    event.preventDefault();
    selection.setNode(chosen ? (neighbourOf(chosen, event.key) ?? chosen) : nodes[0], null);
  });

  /** @type {Rows} */
  const outline = new Rows(
    "The tree as an outline",
    nodes.length,
    (index) => {
      const node = nodes[index];
      return html(
        "div",
        classes({ outline: true, lit: isLit(node) }),
        html("span", "guides", "│ ".repeat(Math.min(node.depth, MAX_INDENT))),
        node.role && hint(`${node.role}: `),
        html("span", node.isLeaf ? "literal" : "", node.label),
      );
    },
    (index) => selection.setNode(nodes[index], outline),
  );

  const holder = html("div", "column", picture.element);
  let asOutline = false;
  const update = () => {
    chosen =
      nodes.find((node) => node === selection.node) ??
      nodes.find((node) => node.first < node.end && selection.encloses(node));
    outline.current = chosen ? nodes.indexOf(chosen) : -1;
    if (asOutline) outline.show(outline.current);
    else picture.show(selection.origin === picture ? undefined : chosen);
  };
  const form = switcher("Form", ["Picture", "Outline"], 0, (index) => {
    asOutline = index === 1;
    refill(holder, asOutline ? outline.element : picture.element);
    update();
  });
  return { element: pane(title, form, holder), update };
}
