// Listings of IR and assembly, two at a time.
import { button, classes, counted, hint, html, notice, pair, pane, refill } from "../common/dom.js";
import { Rows } from "../common/rows.js";

/** A comment begins at a ';' or a '#' that has space on both sides, or starts the line. */
const COMMENT = /(?<=^|\s)[;#] [^"]*$/;

class ListingPane {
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
      listing.lines.length,
      (index) => this.#row(index),
      (index) => selection.setBeginning(listing.tokens[index], this),
    );
    this.tools = html("span");
    const missing = listing.line_count - listing.lines.length;
    this.element = pane(
      title,
      this.tools,
      this.list.element,
      missing > 0 &&
        notice(`The last ${counted(missing, "line")} are left out; 'duet emit' prints them all.`),
    );
  }

  /** @param {number} index */
  #row(index) {
    const text = this.listing.lines[index];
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
    const lit = [...listing.tokens.keys()].filter((index) =>
      selection.ownsCodeAt(listing.tokens[index]),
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
      ? counted(listing.line_count, "line")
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
  return { element: pair(panes), update: () => panes.forEach((one) => one.update()) };
}
