// What `duet grammar explain` records: the objects that the other grammar commands print as JSON,
// as far as the page reads them. docs/grammar-reference.md describes those.

export interface Recorded {
  name: string;
  method: string; // the one to open with
  is_sample: boolean; // no input was given
  analysis: Analysis;
  methods: Method[];
}

export interface Analysis {
  start: string;
  terminals: string[];
  nonterminals: string[];
  rules: { number: number; left: string; right: string[] }[];
  nullable: string[];
  first: Record<string, string[]>;
  follow: Record<string, string[]>;
  left_recursion: string[][];
  methods: Record<string, { in_class: string; states?: number }>;
}

export interface Method {
  key: string;
  title: string;
  too_large?: string; // why the table and the automaton are left out
  kernels_only?: boolean;
  table?: { states?: TableRow[]; table?: Record<string, Record<string, number[]>> };
  automaton?: { states: State[] };
  parse?: { input: string[]; steps: Step[] };
  verdict: string;
  conflicts?: {
    count: number;
    conflicts: (LrExplanation | LlExplanation)[];
    removed_by?: string | null;
  };
}

export interface TableRow {
  id: number;
  action: Record<string, string>; // "s5", "r2" or "acc"
  goto: Record<string, number>;
  contests: ConflictCell[];
}

export interface ConflictCell {
  terminal: string;
  conflict: boolean; // if not, precedence settled it
  chosen: string;
  candidates: string[];
  remaining: string[];
  precedence: { rule: number; verdict: string; by_associativity: boolean }[];
}

export interface Item {
  rule: number;
  dot: number;
  text: string;
  kernel?: boolean;
  lookaheads?: string[];
}

export interface State {
  id: number;
  accepts: boolean;
  items: Item[];
  transitions: Record<string, number>;
  contests: ConflictCell[];
}

export interface Step {
  action: string;
  position: number;
  rule?: number;
  target?: number;
  conflict?: boolean;
  stack: string[]; // before the step, with the top last
  states?: number[];
  stack_is_cut?: boolean;
}

export interface LrExplanation {
  state: number;
  terminal: string;
  kind: string;
  chosen: string;
  input: string[];
  stack: string[];
  options: { action: string; items: Item[]; right_after?: string[] }[];
  removed_by: string | null;
  lr1_unknown: boolean;
  ambiguity?: {
    position: number;
    sentence: string[];
    parses: { action: string; tree: { symbol: string; rule?: number; children?: number[] }[] }[];
  };
}

export interface LlExplanation {
  nonterminal: string;
  terminal: string;
  cause: string;
  input: string[];
  options: { rule: number; by: string }[];
}
