// The two parsers side by side, in step.
import { button, classes, html, pair, refill } from "../common/dom.js";
import { Player } from "../common/player.js";
import { ParserPanel } from "./parser_panel.js";
import { Replay, lineUpReplays } from "./replay.js";

export class ParsersView {
  /** The selection is the lookahead, and is given back when the reader leaves. */
  borrowsSelection = true;

  /**
   * @param {Recording} recording
   * @param {SourceSelection} selection
   */
  constructor(recording, selection) {
    this.recording = recording;
    this.selection = selection;
    this.replays = [new Replay(recording.data.descent), new Replay(recording.data.lalr)];
    this.moments = lineUpReplays(this.replays, recording.tokens.length);
    this.panels = this.replays.map((replay) => new ParserPanel(recording, replay, selection));
    this.player = new Player(() => this.#selectLookahead());
    this.player.set(0, this.moments.length - 1);
    this.input = html("div", "ribbon");
    this.element = html(
      "div",
      "column",
      html(
        "div",
        "bar",
        this.player.element,
        this.#jumpButton("Next decision", ({ decision }) => decision !== undefined),
        this.#jumpButton("Next error", ({ action }) => action === "error"),
      ),
      this.input,
      pair(this.panels),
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
      this.player.goTo(positions.find((one) => one > this.player.position) ?? positions[0]);
    return positions.length > 0 && button(label, click);
  }

  get #token() {
    return this.moments[this.player.position].token;
  }

  /** @param {number} token The moment at which both parsers are about to consume it. */
  #momentOf(token) {
    return this.moments.findLastIndex((moment, i) => moment.token <= token && i < this.player.last);
  }

  /** @returns {void} */
  #selectLookahead() {
    const token = this.#token;
    if (this.selection.origin === this && this.selection.token === token)
      return this.#showParsers();
    this.selection.set(
      { first: token, end: Math.min(token + 1, this.recording.tokens.length) },
      this,
      { token },
    );
  }

  #showInput() {
    const lookahead = this.#token;
    const words = [];
    const end = Math.min(lookahead + 24, this.recording.tokens.length);
    for (let token = Math.max(0, lookahead - 4); token < end; ++token) {
      const style = classes({ read: token < lookahead, lookahead: token === lookahead });
      const click = () => this.player.goTo(this.#momentOf(token));
      words.push(button(this.recording.word(token), click, { class: style, tabindex: -1 }));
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
    const { selection, player } = this;
    if (selection.origin !== this && !(selection.origin instanceof ParserPanel)) {
      if (!selection.isEmpty) return player.goTo(this.#momentOf(selection.mainToken));
      return this.#selectLookahead();
    }
    this.#showInput();
    this.#showParsers();
  }

  #showParsers() {
    const { token, done } = this.moments[this.player.position];
    const next = this.moments[this.player.position + 1];
    this.panels.forEach((panel, side) =>
      panel.show(done[side], token, next?.done[side] === done[side]),
    );
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    if (!event.shiftKey || (event.key !== "ArrowLeft" && event.key !== "ArrowRight"))
      return this.player.onKey(event);
    event.preventDefault();
    const { player, moments } = this;
    const next = moments[Math.min(player.position + 1, player.last)];
    player.goTo(this.#momentOf(event.key === "ArrowLeft" ? this.#token - 1 : next.token));
  }
}
