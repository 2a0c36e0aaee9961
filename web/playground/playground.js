// The playground's editor and views, and how they follow the work as it changes. What differs
// between a program, a grammar and a pattern is in a mode.
import { html, notice, pane, refill } from "../common/dom.js";
import { Frame } from "../common/frame.js";
import { Background, engineWorker } from "./background.js";
import { Editor } from "./editor.js";
import { Problems } from "./problems.js";
import { ProgramMode } from "./program_mode.js";
import { KINDS, MAX_TEXT, makeWork } from "./work.js";
import { GrammarMode, RegexMode } from "./workbench_modes.js";

/** @typedef {import("./work.js").Work} Work */

/**
 * @typedef {object} Mode
 * @property {HTMLElement[]} [tools] They go above the editor.
 * @property {HTMLElement[]} settings They go below it.
 * @property {Tab[]} [ownTabs] Those that need no recording.
 * @property {(work: Work) => void} open
 * @property {() => void} [close]
 * @property {(work: Work | undefined) => void} [check] Gives the diagnostics sooner than the recording would.
 * @property {(work: Work) => import("./protocol.js").Request} request For the recording.
 * @property {(recorded: any, work: Work) => Promise<void>} [prepare]
 * @property {(recorded: any, work: Work) => void} show
 * @property {() => void} [followCursor]
 */

/** The views wait for a pause in the typing of this many milliseconds. */
const PAUSE = 250;

export class Playground {
  work = makeWork({ kind: "program" });
  /** @type {import("./work.js").CatalogueEntry | undefined} What the work began as. */
  entry;
  /** @type {(isEdit: boolean) => void} Called too when another view has been opened. */
  onChange = () => {};
  editor = new Editor();
  problems = new Problems(this.editor);
  program = new ProgramMode(this);
  /** @type {Record<import("./work.js").Kind, Mode>} */
  #modes = { program: this.program, grammar: new GrammarMode(this), regex: new RegexMode(this) };
  #recorder = new Background(engineWorker);
  #timer = 0;
  /** Counts the changes, so that the result of an earlier one can be told from the latest. */
  #revision = 0;
  #hasViews = false;

  /** @param {{tools: HTMLElement, banner: HTMLElement}} fixed */
  constructor(fixed) {
    /** @type {HTMLInputElement} */
    this.title = html("input", {
      type: "text",
      class: "name",
      "aria-label": "File name",
      spellcheck: false,
      change: () => {
        this.title.value = makeWork({ kind: this.work.kind, name: this.title.value }).name;
        this.change({ name: this.title.value });
      },
    });
    this.tools = html("span");
    this.settings = html("footer", "caption settings");
    const { editor, problems } = this;
    const editing = pane(this.title, this.tools, editor.view.dom, problems.element, this.settings);
    editing.classList.add("editing");
    this.frame = new Frame("duet playground", { ...fixed, editor: editing });
    this.frame.onOpen = ({ id }) => {
      if (id === "") return;
      this.work.view = id;
      this.onChange(false);
    };
    editor.onEdit = () => this.change({ text: editor.text });
    // A view may change the editor's marks, which is not allowed while the editor is updating.
    editor.onMove = () => queueMicrotask(() => this.#mode.followCursor?.());
  }

  get #mode() {
    return this.#modes[this.work.kind];
  }

  /**
   * @param {Work} work
   * @param {import("./work.js").CatalogueEntry} [entry]
   */
  open(work, entry) {
    this.#mode.close?.();
    Object.assign(this, { work, entry });
    const { title } = KINDS[work.kind];
    document.body.dataset.kind = work.kind;
    this.title.value = work.name;
    refill(this.tools, this.#mode.tools);
    refill(this.settings, this.#mode.settings);
    this.editor.open(work, title);
    this.#mode.open(work);
    this.problems.say("Loading…");
    this.#showNoViews("Loading…");
    this.#follow(0);
  }

  /** @param {Partial<Work>} changes */
  change(changes) {
    Object.assign(this.work, changes);
    // A program's input changes no view.
    if (this.work.kind !== "program" || !("input" in changes)) this.#follow(PAUSE);
    this.onChange(true);
  }

  /** @param {string} view It is opened, and on a phone scrolled to. */
  reveal(view) {
    this.work.view = view;
    if (this.frame.tabs.some(({ id }) => id === view)) this.frame.open(view);
    this.editor.view.contentDOM.blur();
    this.frame.stage.scrollIntoView({ block: "start" });
  }

  /** @param {number} delay */
  #follow(delay) {
    const revision = ++this.#revision;
    clearTimeout(this.#timer);
    const fits = this.work.text.length <= MAX_TEXT;
    const isBlank = !/\S/.test(this.work.text);
    this.#mode.check?.(fits && !isBlank ? this.work : undefined);
    if (isBlank) {
      this.problems.say("");
      return this.#showNoViews("Type in the editor, or choose an example from the menu.");
    }
    if (fits) {
      this.#timer = window.setTimeout(() => this.#record(revision), delay);
      return;
    }
    const failure = `this is too long for the playground, which takes ${MAX_TEXT.toLocaleString("en")} characters; duet itself takes more`;
    queueMicrotask(() => this.problems.show({ diagnostics: [], failure }));
    this.#showNoViews(`There are no views: ${failure}.`);
  }

  /** @param {number} revision */
  async #record(revision) {
    const [mode, work] = [this.#mode, this.work];
    let reply = await this.#recorder.ask(mode.request(work));
    if (!reply || revision !== this.#revision) return;
    if (!mode.check) this.problems.show(reply);
    // The fault may be in the input, which most views do not need.
    if (!mode.check && reply.failure && !reply.hasCrashed && work.input) {
      reply = await this.#recorder.ask(mode.request({ ...work, input: "" }));
      if (!reply || revision !== this.#revision) return;
    }
    if (reply.failure || !reply.output) {
      // A grammar is wrong at most moments while it is typed, so its last views stay.
      if (this.#hasViews && !mode.check) this.#dimViews(true);
      else this.#showNoViews(`There are no views: ${reply.failure ?? "the text has a mistake"}.`);
      return;
    }
    try {
      const recorded = JSON.parse(reply.output);
      await mode.prepare?.(recorded, work);
      if (revision !== this.#revision) return;
      this.#dimViews(false);
      mode.show(recorded, work);
      this.#hasViews = true;
    } catch (error) {
      this.#showNoViews(`This is more than the page can draw (${error}).`);
    }
  }

  /** @param {boolean} areOutdated */
  #dimViews(areOutdated) {
    this.frame.stage.inert = document.body.classList.toggle("outdated", areOutdated);
  }

  /** @param {string} why */
  #showNoViews(why) {
    this.#hasViews = false;
    this.#dimViews(false);
    const blank = { id: "", title: "Views", intro: "", make: () => ({ element: notice(why) }) };
    const tabs = [blank, ...(this.#mode.ownTabs ?? [])];
    this.frame.show({ path: this.work.name, tabs }, this.work.view);
  }
}
