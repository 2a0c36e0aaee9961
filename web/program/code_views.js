// Listings of IR and assembly, two at a time.
import { button, classes, counted, hint, html, notice, pair, pane, refill } from "../common/dom.js";
import { Rows } from "../common/rows.js";
import { withoutTrailers } from "./flow_graph.js";

/** A comment begins at a ';' or a '#' that has space on both sides, or starts the line. */
const COMMENT = /(?<=^|\s)[;#] [^"]*$/;

/**
 * The lines of IR that say what the program does: its variables and its routines. The rest are
 * declarations, constants, attributes and the `main` that starts the run-time library.
 * @param {string[]} lines
 */
function essentialLines(lines) {
  let isInside = false;
  return [...lines.keys()].filter((index) => {
    const line = lines[index];
    if (line.startsWith("define ")) isInside = !line.includes(" @main(");
    const isShown = isInside || /^@\S+\.\S+ = internal /.test(line);
    if (line === "}") isInside = false;
    return isShown;
  });
}

export class ListingPane {
  /** @type {number[]} The line that each row shows. */
  #shown = [];

  /**
   * @param {string} title
   * @param {import("./recorded.js").Listing} listing
   * @param {Recording} recording
   * @param {SourceSelection} selection
   */
  constructor(title, listing, recording, selection) {
    this.listing = listing;
    this.recording = recording;
    this.selection = selection;
    this.list = new Rows(
      title,
      0,
      (row) => this.#row(this.#shown[row]),
      (row) => selection.setFromCode(listing.tokens[this.#shown[row]], this),
    );
    const change = () => {
      this.#chooseLines();
      this.update();
    };
    const isIr = "routines" in listing;
    this.isWhole = html("input", { type: "checkbox", checked: isIr ? undefined : "", change });
    this.#chooseLines();
    this.tools = html("span");
    const missing = listing.line_count - listing.lines.length;
    this.element = pane(
      title,
      [this.tools, isIr && html("label", {}, this.isWhole, "Boilerplate")],
      this.list.element,
      missing > 0 &&
        notice(`The last ${counted(missing, "line")} are left out; 'duet emit' prints them all.`),
    );
  }

  #chooseLines() {
    const { lines } = this.listing;
    this.#shown = this.isWhole.checked ? [...lines.keys()] : essentialLines(lines);
    this.list.count = this.#shown.length;
  }

  /** @param {number} index */
  #row(index) {
    const line = this.listing.lines[index];
    const text = this.isWhole.checked ? line : withoutTrailers(line);
    const token = this.listing.tokens[index];
    const start = text.search(COMMENT);
    const [code, comment] =
      start < 0 ? [text, ""] : [text.slice(0, start), text.slice(start).replace(/ +/g, " ")];
    const isLabel = /^(define |\S+:)/.test(code);
    // The padding that lines comments up would push them out of a narrow pane.
    const shown = (comment ? code.replace(/(?<=\S)\s+$/, "  ") : code).replace(/^ {8}/, "  ");
    return html(
      "div",
      classes({ lit: this.selection.ownsCodeAt(token) }),
      html("span", "margin", this.recording.tokens[token]?.line),
      html(
        "span",
        "text",
        html("span", isLabel ? "label" : "", shown),
        html("span", "gap", comment),
      ),
    );
  }

  update() {
    const { selection, list, listing } = this;
    const lit = [...this.#shown.keys()].filter((row) =>
      selection.ownsCodeAt(listing.tokens[this.#shown[row]]),
    );
    const click = () => {
      list.current =
        lit.find((index, i) => index > list.current && lit[i - 1] !== index - 1) ?? lit[0];
      list.show(list.current);
    };
    const next = button(`${counted(lit.length, "line")} chosen ↓`, click, {
      title: "Go to the next of them",
    });
    const none = selection.isEmpty
      ? counted(this.#shown.length, "line")
      : "no code of its own here";
    refill(this.tools, lit.length > 0 ? next : hint(none));
    if (selection.origin === this) return list.draw();
    list.current = lit[0] ?? -1;
    list.show(list.current, lit.length);
  }
}

/**
 * @param {Recording} recording
 * @param {SourceSelection} selection
 * @param {[title: string, listing: import("./recorded.js").Listing][]} listings
 * @returns {View}
 */
export function listingsView(recording, selection, listings) {
  const panes = listings.map(
    ([title, listing]) => new ListingPane(title, listing, recording, selection),
  );
  const element = pair(panes);
  element.classList.add("listings");
  return { element, update: () => panes.forEach((one) => one.update()) };
}
