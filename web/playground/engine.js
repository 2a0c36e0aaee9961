// One instance of the engine, with its files and its standard input and output.

/** @typedef {import("./protocol.js").Request} Request */
/** @typedef {import("./protocol.js").Reply} Reply */

/** Of one reply's output, in bytes. A program that prints more at once loses the start of it. */
const MAX_OUTPUT = 1 << 25;
const POLLIN = 1;
const ENOSPC = 51; // as WebAssembly's C library numbers it
const INTERNAL_ERROR = 3;

/** @param {unknown} error */
function describeCrash(error) {
  return /call stack|too much recursion/.test(String(error))
    ? "this is nested too deeply for the browser's stack; duet itself takes much more"
    : `the engine has crashed (${error})`;
}

export class Engine {
  #input = new Uint8Array();
  #inputHasEnded = false;
  /** @type {{descriptor: number, bytes: Uint8Array}[]} What the last request wrote. */
  written = [];
  #writtenBytes = 0;
  /** It keeps a character whose bytes are split between two replies. */
  #decoder = new TextDecoder("utf-8", { ignoreBOM: true });

  /**
   * @param {import("./protocol.js").ModuleFactory} createModule
   * @param {WebAssembly.Module} compiled
   * @returns {Promise<Engine>}
   */
  static start(createModule, compiled) {
    return new Promise((resolve, reject) => {
      /** @type {(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) => void} */
      const instantiateWasm = (imports, done) =>
        void WebAssembly.instantiate(compiled, imports).then(done, reject);
      createModule({ noFSInit: true, instantiateWasm })
        .then((module) => resolve(new Engine(module)))
        .catch(reject);
    });
  }

  /** @param {import("./protocol.js").EmscriptenModule} module */
  constructor(module) {
    this.module = module;
    const { FS } = module;
    ["/dev/stdin", "/dev/stdout", "/dev/stderr"].forEach((path, descriptor) => {
      FS.registerDevice(FS.makedev(64, descriptor), this.#device(descriptor));
      FS.mkdev(path, FS.makedev(64, descriptor));
      FS.open(path, descriptor === 0 ? "r" : "w");
    });
    // As on Linux, so that a program can try how it takes a full disk.
    const write = () => {
      throw new FS.ErrnoError(ENOSPC);
    };
    FS.registerDevice(FS.makedev(64, 3), { write });
    FS.mkdev("/dev/full", FS.makedev(64, 3));
    FS.mkdir("/work");
    FS.chdir("/work");
  }

  /** @param {number} descriptor */
  #device(descriptor) {
    /** @typedef {(stream: unknown, memory: Int8Array, start: number, length: number) => number} Transfer */
    return {
      poll: () => (this.#input.length > 0 || this.#inputHasEnded ? POLLIN : 0),
      /** @type {Transfer} */
      read: (_, memory, start, length) => {
        const taken = this.#input.subarray(0, length);
        this.#input = this.#input.subarray(length);
        memory.set(taken, start);
        return taken.length;
      },
      /** @type {Transfer} */
      write: (_, memory, start, length) => {
        if (this.#writtenBytes > MAX_OUTPUT) [this.written, this.#writtenBytes] = [[], 0];
        const bytes = new Uint8Array(memory.slice(start, start + length).buffer);
        this.written.push({ descriptor, bytes });
        this.#writtenBytes += length;
        return length;
      },
    };
  }

  /** @param {string | Uint8Array} more */
  #addInput(more) {
    const bytes = typeof more === "string" ? new TextEncoder().encode(more) : more;
    const all = new Uint8Array(this.#input.length + bytes.length);
    all.set(this.#input);
    all.set(bytes, this.#input.length);
    this.#input = all;
  }

  /**
   * @param {Request} request
   * @returns {Reply}
   */
  answer({ words, files = {}, input, endsInput = false }) {
    const { FS } = this.module;
    if (input) this.#addInput(input);
    this.#inputHasEnded ||= endsInput;
    [this.written, this.#writtenBytes] = [[], 0];
    /** @param {string} path */
    const readJson = (path) => JSON.parse(new TextDecoder().decode(FS.readFile(path)));
    let reply;
    try {
      for (const [path, contents] of Object.entries(files)) FS.writeFile(path, contents);
      FS.writeFile(
        "/request",
        words.map((word) => `${word.replaceAll("\0", "\uFFFD")}\0`).join(""),
      );
      this.module._duet_answer();
      reply = { ...readJson("/reply"), diagnostics: readJson("/diagnostics").flat() };
    } catch (error) {
      const failure = describeCrash(error);
      reply = { status: INTERNAL_ERROR, failure, hasCrashed: true, diagnostics: [] };
    }
    const pieces = this.written.map(({ bytes }) => this.#decoder.decode(bytes, { stream: true }));
    return { ...reply, output: pieces.join("") };
  }
}
