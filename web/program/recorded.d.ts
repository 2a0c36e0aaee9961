// What `duet explain` records. Places in the source are indices of tokens.

export interface Recorded {
  optimisation: number;
  target: string;
  token_count: number; // of the whole program, less the end of the file
  left_out?: string;
  files: { path: string; base: number; text: string }[];
  token_kinds: { id: string; spelling: string; group: string }[];
  tokens: [kind: number, offset: number, bytes: number][];
  descent: ParserRun;
  lalr: ParserRun;
  parsers_agree: boolean;
  descent_rules: Record<string, string | undefined>; // by the name of the function
  lalr_items: {
    rules: string[][]; // the left side, and then the right
    kernels: Record<number, [rule: number, dot: number][]>; // of the states that were visited
  };
  diagnostics: Diagnostic[];
  tree?: Forest;
  meaning?: SemaRecord;
  checked?: Forest;
  options?: string[]; // of the command line; only the playground sets this
  // The playground's engine records nothing after `lowered`.
  code?: { lowered: Ir; optimised?: Ir; assembly?: Listing };
  passes?: Passes;
  run?: Run;
}

export interface ParserRun {
  name: "descent" | "lalr";
  accepted: boolean;
  step_count: number;
  steps: number[]; // indices of moves
  moves: [
    action: string,
    symbol: string,
    state: number,
    rule: number,
    read: number,
    deeper: number,
  ][];
  decisions: [step: number, text: string][];
  recoveries: {
    token: number;
    expected: string[];
    expected_text: string;
    synchronising: string; // empty for LALR(1), which has no such set
    at: number;
    removed: number;
    inserted: string[];
  }[];
  forest: Forest;
}

export interface Forest {
  nodes: [label: number, depth: number, first: number, tokens: number, step?: number][]; // in preorder
  labels: [kind: string, detail: string, role: string, is_atom: boolean][];
}

export interface Diagnostic {
  is_error: boolean;
  place: string;
  message: string;
  text: string; // as a terminal shows it
  first: number;
  end: number;
}

export interface SemaRecord {
  blocks: { kind: string; name: string; parent: number | null; symbols: Declared[] }[];
  declarations: [block: number, token: number][]; // within a block, in the order of its symbols
  expressions: [first: number, tokens: number, typing: number, declaration?: number][];
  typings: [type: string, used_as: string, value: string][];
}

export interface Declared {
  name: string;
  kind: string;
  type: string;
  size?: number;
  value?: string;
  where?: string;
}

export interface Listing {
  line_count: number; // more than lines.length if the end is left out
  lines: string[];
  tokens: number[]; // each line's operator, variable or statement, or -1
}

export interface Ir extends Listing {
  routines: { name: string; blocks: Block[] }[];
}

export type Block = [
  name: string,
  first_line: number,
  end_line: number,
  fails: boolean,
  successors: [block: number, label: string][],
  dominator: number, // the immediate one, or -1
];

export interface Passes {
  is_whole: boolean;
  changes: {
    pass: string;
    routine: string;
    purpose: string;
    diff: number[]; // indices of lines
    blocks: Block[]; // their lines are counted without those that the pass removed
  }[];
  lines: [mark: "+" | "-" | " ", text: string][];
}

export interface Run {
  steps: [token: number, printed: string, frames: number[], heap: number[], heap_count: number][];
  boxes: [json: string][]; // each is a RunFrame or a HeapVariable
  printed: string; // after the last step
  status: number | null;
  reason?: string; // why it was cut short
  error?: string;
  callers?: string[];
}

export interface RunFrame {
  routine: string;
  static_link: number | null;
  call_line: number | null;
  call_file?: string;
  variables: Record<string, string>;
  links: RunLink[];
  shares: Omit<RunLink, "kind">[];
}

export interface HeapVariable {
  id: number;
  type: string;
  fields: Record<string, string>;
  links: RunLink[];
  shares: Omit<RunLink, "kind">[];
}

export interface RunLink {
  from: string;
  from_part?: string;
  kind: "pointer" | "reference" | "sharing";
  frame?: number;
  heap?: number;
  to?: string;
  part?: string;
}
