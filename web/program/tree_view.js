// The syntax tree, as a picture or as an outline.
import { classes, html, pane, refill, switcher } from "../common/dom.js";
import { Rows } from "../common/rows.js";
import { TreePicture } from "../common/tree_picture.js";

/** @typedef {import("./recording.js").SyntaxNode} SyntaxNode */

const DEEPEST_INDENT = 40;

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
 * @param {import("./recording.js").Recording} recording
 * @param {import("./choice.js").Choice} choice
 * @returns {import("../common/frame.js").View}
 */
export function treeView({ nodes, data }, choice) {
  // A parent can have the same tokens as the chosen node, and is no part of the choice.
  /** @param {SyntaxNode} node */
  const isLit = (node) => choice.encloses(node) && node.depth >= (choice.node?.depth ?? 0);
  /** @type {TreePicture<SyntaxNode>} */
  const picture = new TreePicture(
    "The tree. The arrow keys move from node to node.",
    nodes.slice(0, 1),
    {
      roles: true,
      look: (node) => ({ style: classes({ lit: isLit(node), pointed: node === choice.node }) }),
      onChoose: (node) => choice.setNode(node, picture),
    },
  );
  picture.canvas.scroller.addEventListener("keydown", (event) => {
    if (!event.key.startsWith("Arrow") || nodes.length === 0) return;
    event.preventDefault();
    choice.setNode(
      choice.node ? (neighbourOf(choice.node, event.key) ?? choice.node) : nodes[0],
      null,
    );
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
        html("span", "guides", "│ ".repeat(Math.min(node.depth, DEEPEST_INDENT))),
        node.role && html("span", "hint", `${node.role}: `),
        html("span", node.isLeaf ? "literal" : "", node.label),
      );
    },
    (index) => choice.setNode(nodes[index], outline),
  );

  const holder = html("div", "column", picture.element);
  let asOutline = false;
  const update = () => {
    outline.current = choice.node ? nodes.indexOf(choice.node) : -1;
    if (asOutline) outline.show(outline.current);
    else picture.show(choice.origin === picture ? undefined : choice.node);
  };
  const form = switcher("Form", ["Picture", "Outline"], 0, (index) => {
    asOutline = index === 1;
    refill(holder, asOutline ? outline.element : picture.element);
    update();
  });
  const title = data.descent.accepted ? "Syntax tree" : "Syntax tree, with the mistakes mended";
  return { element: pane(title, form, holder), update };
}
