// A virtual list: it can have any length, because only the rows in view exist as elements.
import { clamp, html, pane, refill, rem } from "./dom.js";

let listsMade = 0;

/** @param {string[]} cells */
export function columnsOf(cells) {
  return cells.map((cell) => html("span", { title: cell.length > 24 ? cell : undefined }, cell));
}

/**
 * A pane that shows a list as columns under headings.
 * @param {Rows} list
 * @param {{title: string, tools?: Content, headings: string[], widths: string}} layout
 */
export function columnsPane(list, { title, tools, headings, widths }) {
  const element = pane(
    title,
    tools,
    html("div", "columns head", columnsOf(headings)),
    list.element,
  );
  element.style.setProperty("--columns", widths);
  return element;
}

export class Rows {
  /** The row that the arrow keys move from. */
  current = -1;

  /**
   * @param {string} label
   * @param {number} count
   * @param {(index: number) => HTMLElement} render
   * @param {(index: number) => void} [onSelect] Without it, the rows handle their own events.
   */
  constructor(label, count, render, onSelect) {
    this.count = count;
    this.render = render;
    this.onSelect = onSelect;
    this.id = `rows${listsMade++}`;
    this.sheet = html("div", "sheet");
    this.extent = html("div", "extent", this.sheet);
    const role = onSelect ? "listbox" : "group";
    this.element = html(
      "div",
      { class: "rows", tabindex: 0, role, "aria-label": label },
      this.extent,
    );
    this.element.addEventListener("scroll", () => this.#drawIfMoved());
    if (onSelect) this.element.addEventListener("keydown", (event) => this.#onKey(event));
    new ResizeObserver(() => this.#drawIfMoved()).observe(this.element);
  }

  get rowHeight() {
    return Math.round(1.4 * rem());
  }

  #inView() {
    const { rowHeight } = this;
    const first = clamp(Math.floor(this.element.scrollTop / rowHeight), 0, this.count - 1);
    const end = Math.min(this.count, first + Math.ceil(this.element.clientHeight / rowHeight) + 1);
    return [first, end, rowHeight];
  }

  #drawn = "";

  #drawIfMoved() {
    if (this.#inView().join() !== this.#drawn) this.draw();
  }

  #measure() {
    this.extent.style.height = `${this.count * this.rowHeight}px`;
  }

  draw() {
    this.#measure();
    const [first, end, rowHeight] = this.#inView();
    this.#drawn = [first, end, rowHeight].join();
    this.sheet.style.cssText = `top: ${first * rowHeight}px; --row: ${rowHeight}px`;
    refill(
      this.sheet,
      Array.from({ length: end - first }, (_, i) => this.#row(first + i)),
    );
    if (this.onSelect && this.current >= first && this.current < end) {
      this.element.setAttribute("aria-activedescendant", `${this.id}-${this.current}`);
    } else {
      this.element.removeAttribute("aria-activedescendant");
    }
  }

  /** @param {number} index */
  #row(index) {
    const row = this.render(index);
    row.classList.add("row");
    if (!this.onSelect) return row;
    row.id = `${this.id}-${index}`;
    row.setAttribute("role", "option");
    row.setAttribute("aria-selected", String(row.classList.contains("lit")));
    row.classList.toggle("current", index === this.current);
    row.addEventListener("click", () => this.#select(index));
    return row;
  }

  /**
   * Draws the list, scrolled if need be so that a row is in sight.
   * @param {number} index None, if it is negative.
   * @param {number} following How many of the next rows should be in sight too.
   */
  show(index, following = 0) {
    this.#measure();
    const { rowHeight, element } = this;
    const top = index * rowHeight - element.scrollTop;
    if (index >= 0 && (top < 0 || top + (1 + following) * rowHeight > element.clientHeight)) {
      element.scrollTop =
        (index - Math.floor(0.3 * (element.clientHeight / rowHeight - 1))) * rowHeight;
    }
    this.draw();
  }

  /** @param {number} index */
  #select(index) {
    this.current = index;
    this.onSelect?.(index);
    this.show(index);
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const page = Math.floor(this.element.clientHeight / this.rowHeight);
    /** @type {Record<string, number | undefined>} */
    const moves = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -page,
      PageDown: page,
      Home: -Infinity,
      End: Infinity,
      Enter: 0,
    };
    const move = moves[event.key];
    if (move === undefined || this.count === 0) return;
    event.preventDefault();
    const from = this.current >= 0 ? this.current : this.#inView()[0] - 1;
    this.#select(clamp(from + move, 0, this.count - 1));
  }
}
