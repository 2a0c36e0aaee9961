// A view of what one of duet's commands prints: a report as text, or a picture.
import { button, hint, html, notice, pane, refill, switcher } from "../common/dom.js";
import { Background, engineWorker, graphvizWorker } from "./background.js";
import { saveFile } from "./files.js";

/**
 * @typedef {object} Choice
 * @property {string} title
 * @property {import("./protocol.js").Request} request
 * @property {string} ending Of the result's file. One in "dot" is laid out by Graphviz.
 */

/** @type {Map<string, {engine: Background, graphviz: Background}>} Each view has its own. */
const workers = new Map();
/** @type {Map<string, number>} The choice in each view, which outlasts a change of the text. */
const chosen = new Map();

/** @param {string} word */
function forShell(word) {
  const [, name, value] = word.match(/^(--[\w-]+=)?(.*)$/s) ?? [];
  return /^[\w.,=-]+$/.test(value) ? word : `${name ?? ""}'${value.replaceAll("'", "'\\''")}'`;
}

/**
 * @param {string} label
 * @param {Choice} choice
 */
async function produce(label, { request, ending }) {
  const { engine, graphviz } = workers.get(label) ?? {
    engine: new Background(engineWorker),
    graphviz: new Background(graphvizWorker),
  };
  workers.set(label, { engine, graphviz });
  graphviz.forget();
  const reply = await engine.ask(request);
  if (ending !== "dot" || !reply?.output) return reply;
  return graphviz.ask({ words: [], input: reply.output });
}

/**
 * An image can neither run a script nor fetch anything, whatever the grammar's symbols are.
 * @param {string} svg
 * @param {string} description
 */
function picture(svg, description) {
  /** @type {HTMLImageElement} */
  const image = html("img", {
    src: `data:image/svg+xml,${encodeURIComponent(svg)}`,
    alt: description,
    title: "Click for its full size",
    click: () => image.classList.toggle("whole"),
  });
  return html("div", { class: "picture", tabindex: 0 }, image);
}

/**
 * @param {string} label
 * @param {Choice[]} choices
 * @param {(text: string) => void} [adopt] Puts the result in the editor.
 * @returns {View}
 */
export function commandView(label, choices, adopt) {
  const [body, tools, caption] = [html("div", "slot"), html("span"), html("code")];
  /** @param {number} index */
  const show = async (index) => {
    const choice = choices[index];
    chosen.set(label, index);
    caption.textContent = ["duet", ...choice.request.words.map(forShell)].join(" ");
    refill(tools);
    refill(body, html("div", "prose", hint("Working…")));
    const reply = await produce(label, choice);
    if (!reply) return;
    const { output, failure, diagnostics } = reply;
    const trouble = failure ?? diagnostics.at(-1)?.message ?? "there is nothing to show";
    if (!output) return refill(body, html("div", "prose", notice(trouble)));
    const isPicture = choice.ending === "dot" || choice.ending === "svg";
    const name = `${choice.title.replace(/\W+/g, "-").toLowerCase()}.${isPicture ? "svg" : choice.ending}`;
    refill(
      tools,
      adopt && button("Edit this grammar", () => adopt(output)),
      button(`Save ${name}`, () => saveFile(name, output)),
    );
    refill(
      body,
      isPicture
        ? picture(output, choice.title)
        : html("pre", { class: "report", tabindex: 0 }, output),
    );
  };
  const first = Math.min(chosen.get(label) ?? 0, choices.length - 1);
  const titles = choices.map(({ title }) => title);
  const footer = html("footer", "caption", caption);
  show(first);
  const element = pane(label, [tools, switcher(label, titles, first, show)], body, footer);
  return { element };
}
