// The playground for a program: diagnostics at each keystroke, the views after a pause, and runs.
import catalogue from "duet:catalogue";
import { button, html, notice } from "../common/dom.js";
import { missingView } from "../program/overview.js";
import { showProgram } from "../program/page.js";
import { RunView, errorWithCallers } from "../program/run_view.js";
import { fetchCompressed } from "./assets.js";
import { Background, engineWorker } from "./background.js";
import { Console, InputLine } from "./console.js";
import { EditorSource } from "./editor_source.js";
import { Runner, troubleIn } from "./runner.js";

/** @typedef {import("./work.js").Work} Work */
/** @typedef {import("../program/recorded.js").Recorded} Recorded */

const OPTIONS = [
  ["--std=iso", "ISO 7185"],
  ["--no-checks", "No checks"],
  ["--check-unset", "Check for unset variables"],
];

/**
 * Adds what the optimiser and a back end made of the program when the site was built, if it is one
 * of the examples.
 * @param {Recorded} data
 * @param {Work} work
 * @param {string | undefined} title Of the entry that was opened, since two may have the same text.
 */
async function addRecordedCode(data, { text, options }, title) {
  const fitting = catalogue.filter(
    ({ work, recording }) => recording && work.text === text && `${work.options}` === `${options}`,
  );
  const { recording } = fitting.find((entry) => entry.title === title) ?? fitting[0] ?? {};
  if (!recording || !data.code) return;
  try {
    const { code, ...rest } = await (await fetchCompressed(recording)).json();
    Object.assign(data, rest, { code: { ...data.code, ...code } });
  } catch {
    // The views then name the commands, as they do for any other program.
  }
}

export class ProgramMode {
  #checker = new Background(engineWorker);
  /** @type {EditorSource | undefined} */
  #source;
  /** @type {Runner | undefined} */
  #running;
  /** @type {Runner | undefined} */
  #stepping;
  /** @type {{reply: import("./protocol.js").Reply, position: number} | undefined} */
  #steps;

  /** @param {import("./playground.js").Playground} playground */
  constructor(playground) {
    this.playground = playground;
    this.stopButtons = ["Stop", "Stop the program"].map((label) =>
      button(label, () => this.#stop(), { disabled: true }),
    );
    this.console = new Console(
      (line) => this.#give(line),
      (input) => {
        this.#forgetSteps();
        playground.change({ input });
        if (this.#source?.isCurrent) playground.frame.rebuild();
      },
      this.stopButtons[1],
    );
    this.tools = [
      button("▶ Run", () => this.run(), { class: "primary", title: "Ctrl+Enter" }),
      button("Step", () => this.step(), { title: "Ctrl+Shift+Enter" }),
      this.stopButtons[0],
    ];
    this.boxes = OPTIONS.map(([value]) => {
      const change = () => {
        const options = this.boxes.filter((box) => box.checked).map((box) => box.value);
        playground.change({ options });
      };
      return html("input", { type: "checkbox", value, change });
    });
    this.settings = this.boxes.map((box, i) => html("label", {}, box, OPTIONS[i][1]));
    /** @type {Tab} */
    this.consoleTab = {
      id: "console",
      key: "o",
      title: "Console",
      intro:
        "Run gives the program’s IR to an interpreter, here in your browser, with the same run-time checks as compiled code. " +
        "Files that the program writes last until it ends.",
      make: () => this.console,
    };
  }

  /** @param {Work} work */
  open({ input, options }) {
    this.console.inputFile.value = input;
    for (const box of this.boxes) box.checked = options.includes(box.value);
    this.#running = undefined;
    this.console.clear("Nothing runs until you press Run.");
  }

  close() {
    this.#stop();
    this.#checker.forget();
    this.#outdate();
  }

  #outdate() {
    if (this.#source) this.#source.isCurrent = false;
    this.console.outdated.hidden = !this.#running;
    this.#forgetSteps();
  }

  #forgetSteps() {
    this.#stepping?.stop();
    this.#steps = this.#stepping = undefined;
    this.#showButtons();
  }

  /** @param {Work | undefined} work Nothing, if it is not for the engine. */
  async check(work) {
    this.#outdate();
    if (!work) return this.#checker.forget();
    const reply = await this.#checker.ask(this.request(work, "check"));
    if (reply) this.playground.problems.show(reply);
  }

  /**
   * @param {Work} work
   * @param {string} command
   */
  request({ name, text, options }, command = "explain") {
    return { words: [command, name, ...options], files: { [name]: text } };
  }

  /**
   * @param {Recorded} data
   * @param {Work} work
   */
  prepare(data, work) {
    data.options = work.options;
    return addRecordedCode(data, work, this.playground.entry?.title);
  }

  /**
   * @param {Recorded} data
   * @param {Work} work
   */
  show(data, work) {
    const { frame, editor } = this.playground;
    showProgram(frame, data, work.view, {
      makeSource: (recording, selection) =>
        (this.#source = new EditorSource(editor, recording, selection)),
      changeTabs: (tabs, recording, selection) => [
        ...tabs.map((tab) =>
          tab.id === "run"
            ? { ...tab, title: "Steps", make: () => this.#stepView(recording, selection) }
            : tab,
        ),
        this.consoleTab,
      ],
    });
  }

  /** The tabs that work even if the engine cannot record the program. */
  get ownTabs() {
    return [this.consoleTab];
  }

  followCursor() {
    this.#source?.followCursor();
  }

  run() {
    this.#running?.stop();
    this.console.clear("Running…");
    this.playground.reveal("console");
    const runner = new Runner("run", this.playground.work, (reply) => {
      this.console.print(reply.output);
      this.#showButtons();
      if (runner.state === "reading") return this.console.say("Waiting for input.", { asks: true });
      if (runner.state === "running") return;
      const error = troubleIn(reply) ?? (reply.run && errorWithCallers(reply.run));
      this.console.line.element.hidden = true;
      this.console.say(error ?? `The program ended with status ${reply.run?.status}.`, {
        isError: Boolean(error),
      });
    });
    this.#running = runner;
    this.#showButtons();
  }

  /** @param {string | undefined} line */
  #give(line) {
    if (!this.#running || this.#running.state === "over") return;
    if (line !== undefined) this.console.print(`${line}\n`);
    this.console.say("Running…");
    this.#running.give(line);
  }

  step() {
    this.#stepping?.stop();
    this.#steps = undefined;
    this.#stepping = new Runner("step", this.playground.work, (reply) => {
      // After a line of input, it goes on from the step that read it.
      this.#steps = { reply, position: this.#steps?.reply.run?.steps.length ?? 0 };
      this.#showButtons();
      if (!this.#source?.isCurrent) return;
      this.playground.frame.rebuild();
      this.playground.reveal("run");
    });
    this.#showButtons();
    this.playground.reveal("run");
    if (this.#source?.isCurrent) this.playground.frame.rebuild();
  }

  /**
   * @param {Recording} recording
   * @param {SourceSelection} selection
   * @returns {View}
   */
  #stepView(recording, selection) {
    const { code } = recording.data;
    if (!code) return missingView(recording, "program to run");
    if (!this.#steps) {
      const start = button("Step through the program", () => this.step());
      return { element: notice(this.#stepping?.state === "running" ? "Running…" : start) };
    }
    const steps = this.#steps;
    const { reply, position } = steps;
    if (!reply.run?.steps.length) return { element: notice(troubleIn(reply) ?? reply.run?.error) };
    const view = new RunView(recording, reply.run, code.lowered, selection);
    view.player.set(position);
    // Only a move of the cursor chooses a step. Opening the view does not.
    const followSelection = view.update.bind(view);
    view.update = () => {
      if (selection.origin === null) view.player.goTo(view.player.position);
      else followSelection();
      steps.position = view.player.position;
    };
    if (this.#stepping?.state !== "reading") return view;
    const line = new InputLine((typed) => this.#stepping?.give(typed));
    line.element.hidden = false;
    line.field.placeholder = `Step ${reply.run.steps.length} waits for a line of input`;
    view.element.prepend(line.element);
    if (position > 0) queueMicrotask(() => line.field.focus());
    return view;
  }

  #stop() {
    if (this.#running && this.#running.state !== "over") {
      this.console.line.element.hidden = true;
      this.console.say("Stopped.");
    }
    const wasStepping = this.#stepping && this.#stepping.state !== "over";
    this.#running?.stop();
    this.#stepping?.stop();
    this.#showButtons();
    if (wasStepping && this.#source?.isCurrent) this.playground.frame.rebuild();
  }

  #showButtons() {
    const runners = [this.#running, this.#stepping];
    const isIdle = runners.every((runner) => !runner || runner.state === "over");
    for (const one of this.stopButtons) one.disabled = isIdle;
  }
}
