// The source, which stays beside every view, and a line that says what is chosen.
import { button, clamp, classes, hint, html, pane, refill, scrollWithin } from "../common/dom.js";
import { Rows } from "../common/rows.js";

export class SourcePane {
  /** Whether the chosen token is the parsers' lookahead, so that those after it are yet to be read. */
  isBeingRead = false;
  /** Whether left and right are the steps of the view. */
  yieldsArrows = false;
  /** The token at which a drag, or a selection made with Shift, began. */
  #anchor = -1;

  /**
   * @param {Recording} recording
   * @param {SourceSelection} selection
   */
  constructor(recording, selection) {
    this.recording = recording;
    this.selection = selection;
    this.faults = new Map(recording.data.diagnostics.toReversed().map((one) => [one.first, one]));
    this.list = new Rows(
      "Source. The arrow keys choose a token; with Shift, several.",
      recording.rows.length,
      (row) => this.#row(row),
    );
    this.list.element.classList.add("source");
    this.list.element.addEventListener("keydown", (event) => this.#onKey(event));
    this.caption = html("footer", { class: "caption", "aria-live": "polite" });
    const faults = recording.data.diagnostics.map((one) => {
      const place = html("b", {}, `${one.place} ${one.is_error ? "error" : "warning"}: `);
      const style = classes({ fault: true, error: one.is_error });
      return button([place, one.message], () => this.#selectDiagnostic(one), { class: style });
    });
    this.element = pane(
      "Source",
      hint("click or drag to choose"),
      this.list.element,
      faults.length > 0 && html("div", "faults", faults),
      this.caption,
    );
  }

  /** @param {import("./recorded.js").Diagnostic} fault */
  #selectDiagnostic({ first, end }) {
    if (first >= this.recording.tokens.length) return;
    this.selection.set({ first, end: Math.max(end, first + 1) }, null, { token: first });
  }

  /** @param {number} index */
  #row(index) {
    const { number, heading, pieces } = this.recording.rows[index];
    if (heading) return html("div", "heading", heading);
    const { selection } = this;
    const spans = pieces.map(({ text, token }, i) => {
      if (token >= 0) return this.#token(token, text);
      const lit = selection.holds(pieces[i - 1]?.token) && selection.holds(pieces[i + 1]?.token);
      return html("span", classes({ gap: true, lit }), text);
    });
    return html("div", {}, html("span", "margin", number || "↪"), html("span", "text", spans));
  }

  /**
   * @param {number} token
   * @param {string} text
   */
  #token(token, text) {
    const { selection } = this;
    const fault = this.faults.get(token);
    const style = classes({
      token: true,
      [this.recording.tokens[token].group]: true,
      lit: selection.holds(token),
      pointed: token === selection.token,
      occurrence: !this.isBeingRead && selection.occurrences.has(token),
      unread: this.isBeingRead && selection.token >= 0 && token > selection.token,
      faulty: fault,
    });
    const element = html(
      "span",
      { class: style, "data-token": token, title: fault?.message },
      text,
    );
    element.addEventListener("pointerdown", (event) => {
      if (!event.shiftKey) this.#anchor = token;
    });
    element.addEventListener("pointerup", () => this.#reach(token));
    return element;
  }

  /** @param {number} token Chooses from the anchor to here. */
  #reach(token) {
    if (this.#anchor < 0 || this.#anchor === token) return this.selection.setToken(token, this);
    this.selection.set(
      { first: Math.min(this.#anchor, token), end: Math.max(this.#anchor, token) + 1 },
      this,
      { token },
    );
  }

  /**
   * The nearest token on the next row that has any.
   * @param {number} from
   * @param {1 | -1} direction
   */
  #onNextRow(from, direction) {
    const { rows, tokens } = this.recording;
    /** @param {number} token */
    const distance = (token) => Math.abs(tokens[token].column - tokens[from].column);
    for (let row = tokens[from].row + direction; rows[row]; row += direction) {
      const found = rows[row].pieces.map(({ token }) => token).filter((token) => token >= 0);
      if (found.length > 0)
        return found.reduce((best, token) => (distance(token) < distance(best) ? token : best));
    }
    return from;
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const { selection, recording } = this;
    const sideways = event.key === "ArrowLeft" || event.key === "ArrowRight";
    if (
      !event.key.startsWith("Arrow") ||
      (sideways && this.yieldsArrows) ||
      recording.tokens.length === 0
    )
      return;
    event.preventDefault();
    const from = selection.token >= 0 ? selection.token : selection.first;
    const direction = event.key === "ArrowLeft" || event.key === "ArrowUp" ? -1 : 1;
    const token = selection.isEmpty
      ? from
      : sideways
        ? clamp(from + direction, 0, recording.tokens.length - 1)
        : this.#onNextRow(from, direction);
    if (!event.shiftKey) this.#anchor = token;
    this.#reach(token);
  }

  #describe() {
    const { selection, recording } = this;
    if (selection.isEmpty)
      return hint("Nothing is chosen. What you choose lights up in every view.");
    const { first, end, node } = selection;
    const typed = recording.expressions.find((one) => one.first === first && one.end === end);
    const facts = [
      `line ${recording.tokens[first].line}`,
      node?.first === first && node.end === end
        ? node.kind
        : end - first === 1 && recording.tokens[first].group,
      typed?.type,
    ];
    return [
      html("code", {}, recording.quote(selection, 60) || "end of file"),
      hint(facts.filter(Boolean).join(" · ")),
    ];
  }

  update() {
    const { selection, list } = this;
    const token = selection.mainToken;
    list.show(this.recording.tokens[token]?.row ?? -1);
    const { scrollTop } = list.element;
    if (selection.origin !== this) list.element.scrollLeft = 0;
    scrollWithin(list.element, list.element.querySelector(`[data-token="${token}"]`), 24);
    list.element.scrollTop = scrollTop;
    refill(this.caption, this.#describe());
  }
}
