// How the page talks to the engine. web/engine/engine.h has the other side.

export interface Request {
  // One of:
  //   check|explain|run|step FILE [OPTION...]     `run` and `step` only start the program
  //   resume                                      takes it further
  //   grammar COMMAND FILE [OPTION...]
  //   regex PATTERN|FILE [OPTION...]
  //   help CODE
  //   decode FILE
  words: string[];
  files?: Record<string, string | Uint8Array>;
  input?: string | Uint8Array; // more of the standard input
  endsInput?: boolean;
}

export interface Reply {
  status: number;
  failure?: string; // trouble that has no place in the text
  hasCrashed?: boolean; // this instance of the engine is of no more use
  diagnostics: Diagnostic[];
  output: string; // standard output and standard error
  encoding_guess?: string;
  // From `resume`. The run is over unless one of the first two is set.
  wants_input?: boolean;
  resume_after?: number; // milliseconds
  run?: import("../program/recorded.js").Run; // only its ending, after `run`
}

// As `duet check --format=json` has it. Columns count characters, from 1.
export interface Diagnostic {
  severity: "error" | "warning";
  code: string;
  file: string;
  line: number;
  column: number;
  end_line: number;
  end_column: number;
  message: string;
  help: string;
  notes: { line: number; message: string }[];
}

// The part of Emscripten's module that is used.
export interface EmscriptenModule {
  _duet_answer(): void;
  FS: {
    ErrnoError: new (errno: number) => Error;
    makedev(major: number, minor: number): number;
    registerDevice(device: number, operations: object): void;
    mkdev(path: string, device: number): void;
    open(path: string, flags: string): void;
    mkdir(path: string): void;
    chdir(path: string): void;
    writeFile(path: string, data: string | Uint8Array): void;
    readFile(path: string): Uint8Array;
  };
}

export type ModuleFactory = (settings: object) => Promise<EmscriptenModule>;
