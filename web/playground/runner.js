// One run of a program, in an engine of its own. The engine takes it a little further at each
// request, so the page is never flooded with output and the engine never has to wait.
import { Background, engineWorker } from "./background.js";

/** @typedef {import("./protocol.js").Reply} Reply */

export class Runner {
  /** @type {"running" | "reading" | "over"} */
  state = "running";
  #engine = new Background(engineWorker, { hasTimeLimit: false });
  #timer = 0;
  /** @type {{input?: string, endsInput?: boolean}} What has been typed since the last request. */
  #typed = {};

  /**
   * @param {"run" | "step"} command
   * @param {import("./work.js").Work} work Its input, if it has any, is all that the program gets.
   * @param {(reply: Reply) => void} onReply
   */
  constructor(command, { name, text, options, input }, onReply) {
    this.onReply = onReply;
    const words = [command, name, ...options];
    const files = { [name]: text };
    this.#engine.ask({ words, files, input, endsInput: input !== "" }).then((reply) => {
      if (reply?.status === 0) this.#resume();
      else if (reply) this.#take(reply);
    });
  }

  /** @param {string | undefined} line Nothing means the end of the input. */
  give(line) {
    if (line === undefined) this.#typed.endsInput = true;
    else this.#typed.input = `${this.#typed.input ?? ""}${line}\n`;
    if (this.state === "reading") this.#resume();
  }

  stop() {
    this.state = "over";
    clearTimeout(this.#timer);
    this.#engine.stop();
  }

  async #resume() {
    const request = { words: ["resume"], ...this.#typed };
    [this.state, this.#typed] = ["running", {}];
    const reply = await this.#engine.ask(request);
    if (reply) this.#take(reply);
  }

  /** @param {Reply} reply */
  #take(reply) {
    if (reply.wants_input && Object.keys(this.#typed).length > 0) this.#resume();
    else if (reply.wants_input) this.state = "reading";
    else if (reply.resume_after === undefined) this.stop();
    else if (reply.resume_after === 0) this.#resume();
    else
      this.#timer = window.setTimeout(
        () => this.#resume(),
        Math.min(reply.resume_after + 1, 2 ** 30),
      );
    this.onReply(reply);
  }
}

/**
 * @param {Reply} reply The last of a run.
 * @returns {string | undefined} Why the program did not start, or could not go on.
 */
export function troubleIn({ failure, run }) {
  if (failure) return `The run has failed: ${failure}.`;
  return run ? undefined : "The program has a mistake, so it cannot run. See under the editor.";
}
