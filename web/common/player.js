// The controls that move through a recording: play, pause, step and scrub.
import { button, clamp, html, refill, svg } from "./dom.js";

const ICONS = {
  start: "M2 2h2v12H2zM14 2v12L5 8z",
  back: "M11 2 4 8l7 6 1.4-1.5L7.1 8l5.3-4.5z",
  play: "M4 2v12l10-6z",
  pause: "M3 2h4v12H3zM9 2h4v12H9z",
  forward: "M5 2l7 6-7 6-1.4-1.5L8.9 8 3.6 3.5z",
  end: "M12 2h2v12h-2zM2 2v12l9-6z",
};

/** @param {keyof typeof ICONS} name */
function icon(name) {
  return svg(
    "svg",
    { class: "icon", viewBox: "0 0 16 16", "aria-hidden": true },
    svg("path", { d: ICONS[name] }),
  );
}

export class Player {
  position = 0;
  last = 0;
  #timer = 0;

  /** @param {() => void} onMove */
  constructor(onMove) {
    this.onMove = onMove;
    /** @type {(name: keyof typeof ICONS, label: string, key: string, click: () => void) => HTMLElement} */
    const control = (name, label, key, click) =>
      button(icon(name), click, { "aria-label": label, title: `${label} (${key})` });
    this.playButton = control("play", "Play", "Space", () => this.toggle());
    /** @type {HTMLInputElement} */
    this.slider = html("input", {
      type: "range",
      min: 0,
      value: 0,
      "aria-label": "Step",
      input: () => this.goTo(this.slider.valueAsNumber),
    });
    this.speed = html(
      "select",
      { "aria-label": "Speed" },
      [1, 2, 5, 20].map((rate) =>
        html("option", { value: rate, selected: rate === 2 || undefined }, `${rate}/s`),
      ),
    );
    this.counter = html("span", "counter");
    this.element = html(
      "div",
      { class: "player", role: "group", "aria-label": "Steps" },
      control("start", "To the start", "Home", () => this.goTo(0)),
      control("back", "Step back", "←", () => this.goTo(this.position - 1)),
      this.playButton,
      control("forward", "Step forward", "→", () => this.goTo(this.position + 1)),
      control("end", "To the end", "End", () => this.goTo(this.last)),
      this.speed,
      this.slider,
      this.counter,
    );
  }

  /**
   * Sets the controls, without calling `onMove`.
   * @param {number} position
   * @param {number} last
   */
  set(position, last = this.last) {
    this.last = last;
    this.position = clamp(position, 0, last);
    this.slider.max = String(last);
    this.slider.value = String(this.position);
    this.counter.textContent = `${this.position + 1} of ${last + 1}`;
    this.counter.style.minWidth = `${2 * String(last + 1).length + 3}ch`;
  }

  /** @param {number} position */
  goTo(position) {
    this.pause();
    this.set(position);
    this.onMove();
  }

  pause() {
    if (!this.#timer) return;
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#showButton("play", "Play");
  }

  toggle() {
    if (this.#timer) return this.pause();
    if (this.position === this.last) this.set(0);
    this.#showButton("pause", "Pause");
    this.onMove();
    this.#playOn();
  }

  #playOn() {
    const advance = () => {
      if (!this.element.isConnected || this.position === this.last) return this.pause();
      this.set(this.position + 1);
      this.onMove();
      this.#playOn();
    };
    this.#timer = window.setTimeout(advance, 1000 / Number(this.speed.value));
  }

  /**
   * @param {keyof typeof ICONS} name
   * @param {string} label
   */
  #showButton(name, label) {
    refill(this.playButton, icon(name));
    this.playButton.setAttribute("aria-label", label);
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    /** @type {Record<string, number | undefined>} */
    const targets = {
      ArrowLeft: this.position - 1,
      ArrowRight: this.position + 1,
      Home: 0,
      End: this.last,
    };
    const target = targets[event.key];
    if (target !== undefined) this.goTo(target);
    else if (event.key === " " && !(event.target instanceof HTMLButtonElement)) this.toggle();
    else return;
    event.preventDefault();
  }
}
