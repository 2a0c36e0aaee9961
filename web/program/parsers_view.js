// The two parsers side by side, in step.
import { classes, html, refill } from "../common/dom.js";
import { Transport } from "../common/transport.js";
import { ParserPanel } from "./parser_panel.js";
import { Replay, lineUpReplays } from "./replay.js";

export class ParsersView {
  /**
   * @param {import("./recording.js").Recording} recording
   * @param {import("./choice.js").Choice} choice
   */
  constructor(recording, choice) {
    this.recording = recording;
    this.choice = choice;
    this.replays = [new Replay(recording.data.descent), new Replay(recording.data.lalr)];
    this.moments = lineUpReplays(this.replays, recording.tokens.length);
    this.panels = this.replays.map((replay) => new ParserPanel(recording, replay, choice));
    this.transport = new Transport(() => this.#chooseLookahead());
    this.transport.set(0, this.moments.length - 1);
    this.input = html("div", "ribbon");
    this.element = html(
      "div",
      "column",
      html(
        "div",
        "bar",
        this.transport.element,
        this.#jumpButton("Next decision", ({ decision }) => decision !== undefined),
        this.#jumpButton("Next error", ({ action }) => action === "error"),
      ),
      this.input,
      html(
        "div",
        "pair",
        this.panels.map(({ element }) => element),
      ),
    );
  }

  /**
   * A button that goes round the tokens on which either parser takes a certain kind of step.
   * @param {string} label
   * @param {(step: import("./replay.js").ParserStep) => boolean} isWanted
   */
  #jumpButton(label, isWanted) {
    /** @type {Map<number, number>} For each such token, the moment by which both have come to the step. */
    const stops = new Map();
    this.moments.forEach(({ token, done }, position) => {
      const arrives = this.replays.some(
        ({ steps }, side) =>
          steps[done[side]]?.token === token &&
          isWanted(steps[done[side]]) &&
          (this.moments[position - 1]?.done[side] !== done[side] ||
            this.moments[position - 1].token !== token),
      );
      if (arrives) stops.set(token, position);
    });
    const positions = [...stops.values()];
    const click = () =>
      this.transport.goTo(positions.find((one) => one > this.transport.position) ?? positions[0]);
    return positions.length > 0 && html("button", { click }, label);
  }

  get #token() {
    return this.moments[this.transport.position].token;
  }

  /** @param {number} token The moment at which both parsers are about to consume it. */
  #momentOf(token) {
    return this.moments.findLastIndex(
      (moment, i) => moment.token <= token && i < this.transport.last,
    );
  }

  /** @returns {void} */
  #chooseLookahead() {
    const token = this.#token;
    if (this.choice.origin === this && this.choice.token === token) return this.#showParsers();
    this.choice.set(
      { first: token, end: Math.min(token + 1, this.recording.tokens.length) },
      this,
      { token },
    );
  }

  #showInput() {
    const lookahead = this.#token;
    const words = [];
    for (
      let token = Math.max(0, lookahead - 4);
      token < Math.min(lookahead + 24, this.recording.tokens.length);
      ++token
    ) {
      const style = classes({ read: token < lookahead, lookahead: token === lookahead });
      const click = () => this.transport.goTo(this.#momentOf(token));
      words.push(html("button", { class: style, tabindex: -1, click }, this.recording.word(token)));
    }
    const split = Math.min(lookahead, 4);
    refill(
      this.input,
      html("span", "label", "Input"),
      html("span", "behind", words.slice(0, split)),
      words.slice(split),
    );
  }

  update() {
    const { choice, transport } = this;
    if (choice.origin !== this && !(choice.origin instanceof ParserPanel)) {
      if (!choice.isEmpty)
        return transport.goTo(this.#momentOf(choice.token >= 0 ? choice.token : choice.first));
      return this.#chooseLookahead();
    }
    this.#showInput();
    this.#showParsers();
  }

  #showParsers() {
    const { token, done } = this.moments[this.transport.position];
    const next = this.moments[this.transport.position + 1];
    this.panels.forEach((panel, side) =>
      panel.show(done[side], token, next?.done[side] === done[side]),
    );
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    if (!event.shiftKey || (event.key !== "ArrowLeft" && event.key !== "ArrowRight"))
      return this.transport.onKey(event);
    event.preventDefault();
    const { transport, moments } = this;
    const next = moments[Math.min(transport.position + 1, transport.last)];
    transport.goTo(this.#momentOf(event.key === "ArrowLeft" ? this.#token - 1 : next.token));
  }
}
