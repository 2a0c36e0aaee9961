// The page's side of a worker. Whatever the worker does, the page gets a reply, and can stop it.
import { assetAddress, fetchCompressed } from "./assets.js";

/** @typedef {import("./protocol.js").Request} Request */
/** @typedef {import("./protocol.js").Reply} Reply */
/** @typedef {{request: Request, resolve: (reply: Reply | undefined) => void}} Job */

/** How long a newer request waits for an older one, in milliseconds, before that is stopped. */
const PATIENCE = 500;
const TIME_LIMIT_SECONDS = 20;

/** @type {Promise<WebAssembly.Module> | undefined} */
let compiledEngine;

async function compileEngine() {
  try {
    return await WebAssembly.compile(await (await fetchCompressed("engine.bin")).arrayBuffer());
  } catch (error) {
    compiledEngine = undefined; // so that the next request tries again
    throw error;
  }
}

/** @returns {Promise<Worker>} */
export async function engineWorker() {
  const compiled = await (compiledEngine ??= compileEngine());
  const worker = new Worker(assetAddress("engine_worker.js"), { type: "module" });
  worker.postMessage(compiled);
  return worker;
}

export async function graphvizWorker() {
  return new Worker(assetAddress("graphviz_worker.js"), { type: "module" });
}

/**
 * @param {string} failure
 * @returns {Reply}
 */
export function failed(failure) {
  return { status: 3, failure, hasCrashed: true, diagnostics: [], output: "" };
}

export class Background {
  /** @type {Promise<Worker> | undefined} Started when it is needed, and again after a stop. */
  #worker;
  /** @type {Job | undefined} */
  #running;
  /** @type {Job | undefined} */
  #waiting;
  #deadline = 0;
  #impatience = 0;

  /**
   * @param {() => Promise<Worker>} start
   * @param {{hasTimeLimit?: boolean}} settings
   */
  constructor(start, { hasTimeLimit = true } = {}) {
    this.start = start;
    this.hasTimeLimit = hasTimeLimit;
  }

  /**
   * Only the newest request matters: one that is overtaken or stopped gets no reply.
   * @param {Request} request
   * @returns {Promise<Reply | undefined>}
   */
  ask(request) {
    this.forget();
    return new Promise((resolve) => {
      this.#waiting = { request, resolve };
      if (!this.#running) this.#next();
      else this.#impatience ||= window.setTimeout(() => this.#finish(failed("")), PATIENCE);
    });
  }

  /** No request so far is wanted any more. */
  forget() {
    this.#running?.resolve(undefined);
    this.#waiting?.resolve(undefined);
    this.#waiting = undefined;
  }

  stop() {
    this.forget();
    this.#finish(failed(""));
  }

  async #next() {
    const job = (this.#running = this.#waiting);
    this.#waiting = undefined;
    if (!job) return;
    /** @param {Reply} reply */
    const finish = (reply) => job === this.#running && this.#finish(reply);
    try {
      const worker = await (this.#worker ??= this.start());
      if (job !== this.#running) return;
      worker.onmessage = ({ data }) => finish(data);
      worker.onerror = (event) => {
        event.preventDefault();
        finish(failed(`the engine has stopped (${event.message ?? "it could not be loaded"})`));
      };
      worker.postMessage(job.request);
      if (!this.hasTimeLimit) return;
      const late = failed(`this has taken over ${TIME_LIMIT_SECONDS} seconds, and was stopped`);
      this.#deadline = window.setTimeout(() => finish(late), 1000 * TIME_LIMIT_SECONDS);
    } catch (error) {
      finish(failed(`the engine could not be started (${error})`));
    }
  }

  /** @param {Reply} reply */
  #finish(reply) {
    clearTimeout(this.#deadline);
    clearTimeout(this.#impatience);
    this.#impatience = 0;
    if (reply.hasCrashed) {
      this.#worker?.then(
        (worker) => worker.terminate(),
        () => {},
      );
      this.#worker = undefined;
    }
    this.#running?.resolve(reply);
    this.#next();
  }
}

/**
 * Has an engine of its own answer one request.
 * @param {Request} request
 */
export async function askOnce(request) {
  const background = new Background(engineWorker);
  const reply = await background.ask(request);
  background.stop();
  return /** @type {Reply} */ (reply);
}
