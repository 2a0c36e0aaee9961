// Helpers that make DOM elements; the pages use no framework. Text only ever enters the page as
// text nodes, so it is never read as markup.

/** @typedef {Node | string | number | false | null | undefined} Child */
/** @typedef {Child | Child[]} Content */
/** @typedef {Record<string, string | number | boolean | undefined | (() => void)>} Attributes */

/**
 * @template {Element} T
 * @param {T} element
 * @param {Attributes} attributes A function listens for the event of that name.
 * @param {Content[]} children
 */
function populate(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== undefined) element.setAttribute(name, String(value));
  }
  for (const child of children.flat()) {
    if (child instanceof Node) element.append(child);
    else if (child || child === 0) element.append(String(child));
  }
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes | string} attributes A string is the class.
 * @param {Content[]} children
 */
export function html(tag, attributes = {}, ...children) {
  const named = typeof attributes === "string" ? { class: attributes } : attributes;
  return populate(document.createElement(tag), named, children);
}

/**
 * @param {keyof SVGElementTagNameMap} tag
 * @param {Attributes} attributes
 * @param {Content[]} children
 * @returns {SVGElement}
 */
export function svg(tag, attributes = {}, ...children) {
  return populate(
    document.createElementNS("http://www.w3.org/2000/svg", tag),
    attributes,
    children,
  );
}

/**
 * Replaces what is in an element. If a button in it had the focus, its successor gets it.
 * @param {Element} element
 * @param {Content[]} children
 */
export function refill(element, ...children) {
  const focused = document.activeElement;
  const buttons = () => [...element.querySelectorAll("button")];
  const place = focused instanceof HTMLButtonElement ? buttons().indexOf(focused) : -1;
  element.replaceChildren();
  populate(element, {}, children);
  if (place >= 0) (buttons()[place] ?? buttons().at(-1))?.focus({ preventScroll: true });
}

/** @param {Record<string, unknown>} flags The names of those that are set make a class. */
export function classes(flags) {
  return Object.keys(flags)
    .filter((name) => flags[name])
    .join(" ");
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * @param {string} text
 * @param {number} max
 */
export function shortened(text, max) {
  const characters = [...text.slice(0, 2 * max + 2)];
  return characters.length > max ? `${characters.slice(0, max - 1).join("")}…` : text;
}

/**
 * @param {number} value
 * @param {number} low Wins if it is above `high`.
 * @param {number} high
 */
export function clamp(value, low, high) {
  return Math.max(low, Math.min(value, high));
}

let knownRem = 0;
addEventListener("resize", () => (knownRem = 0));

/** The size of the page's type, in pixels. It grows with the window. */
export function rem() {
  return (knownRem ||= parseFloat(getComputedStyle(document.documentElement).fontSize));
}

/**
 * A titled box.
 * @param {Content} title
 * @param {Content} tools They stand at the other end of the title's line.
 * @param {Content[]} content
 */
export function pane(title, tools, ...content) {
  const element = html("section", "pane");
  const label = "Fill the window";
  const maximise = button(
    "",
    () => {
      maximise.setAttribute("aria-pressed", `${element.classList.toggle("maximised")}`);
      maximise.blur(); // so that the space bar still plays
    },
    { class: "maximise", "aria-label": label, "aria-pressed": false, title: label },
  );
  const heading = html("header", {}, html("h2", {}, title), html("div", "tools", tools), maximise);
  return populate(element, {}, [heading, ...content]);
}

/** @param {Content[]} content What to say in place of something that is missing. */
export function notice(...content) {
  return html("p", "notice", ...content);
}

/** @param {Content} text In a fainter colour. */
export function hint(text) {
  return html("span", "hint", text);
}

/**
 * @param {Content} label
 * @param {() => void} click
 * @param {Attributes} attributes
 */
export function button(label, click, attributes = {}) {
  return html("button", { ...attributes, click }, label);
}

/** @param {Content[]} content Text that scrolls within its pane. */
export function prose(...content) {
  return html("div", { class: "prose", tabindex: 0 }, ...content);
}

/** @param {Content[][]} facts Each is a name and its value. */
export function factList(facts) {
  const entries = facts.flatMap(([name, value]) => [html("dt", {}, name), html("dd", {}, value)]);
  return html("dl", "facts", entries);
}

/**
 * @param {string[]} headings
 * @param {HTMLElement} body
 */
export function ruledTable(headings, body) {
  const cells = headings.map((text) => html("th", {}, text));
  return html("table", "ruled", html("thead", {}, html("tr", {}, cells)), body);
}

/** @param {{element: HTMLElement}[]} parts They stand side by side. */
export function pair(parts) {
  const elements = parts.map(({ element }) => element);
  return html("div", "pair", elements);
}

/**
 * Buttons of which one is down.
 * @param {string} label
 * @param {Content[]} options
 * @param {number} chosen
 * @param {(index: number) => void} onChange
 */
export function switcher(label, options, chosen, onChange) {
  const buttons = options.map((option, index) => {
    const click = () => {
      buttons.forEach((one, other) => one.setAttribute("aria-pressed", `${other === index}`));
      onChange(index);
    };
    return html("button", { "aria-pressed": index === chosen, click }, option);
  });
  return html("div", { class: "switcher", role: "group", "aria-label": label }, buttons);
}

/**
 * Scrolls `container`, and nothing around it, until `element` is in sight.
 * @param {Element} container
 * @param {Element | null} element
 * @param {number} margin
 */
export function scrollWithin(container, element, margin = 0) {
  if (!element) return;
  const outer = container.getBoundingClientRect();
  const inner = element.getBoundingClientRect();
  const [left, top] = [inner.left - outer.left, inner.top - outer.top];
  const [right, bottom] = [left + inner.width, top + inner.height];
  container.scrollLeft += clamp(0, right + margin - container.clientWidth, left - margin);
  container.scrollTop += clamp(0, bottom + margin - container.clientHeight, top - margin);
}

/**
 * An LR item, with its dot.
 * @param {string} left
 * @param {string[]} right
 * @param {number} dot
 */
export function dotted(left, right, dot) {
  return [left, "→", ...right.slice(0, dot), "•", ...right.slice(dot)].join(" ");
}
