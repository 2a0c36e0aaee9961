// What `duet regex --format=json` prints.

export interface State {
  id: number;
  name: string;
  accepting: boolean;
  rule: number | null;
  members?: number[];
  transitions: { on: string; to: number; ranges: number[][]; step?: number | null }[];
}

export interface Automaton {
  states: State[];
  starts: { condition: string; line_start: boolean; state: number }[];
  dead?: number | null;
}

export interface Dfa extends Automaton {
  columns: { on: string; ranges: number[][] }[];
}

export interface Token {
  text: string;
  rule: number | null;
  name: string;
  backed_up: string;
  remark: string;
  condition: string;
  path: number[];
}

export interface Recorded {
  rules: { number: number; pattern: string; name: string; conditions: string[] }[];
  conditions: { name: string; exclusive: boolean }[];
  read_as: string[];
  alphabet?: string;
  nfa: Automaton & { steps: { part: string; kind: string; start: number; accept: number }[] };
  dfa: Dfa & { steps: { from: number; on: string; to: number; move: number[] }[] };
  minimal: Dfa & {
    round_count: number;
    rounds: { because: string; groups: number[][] }[];
  };
  input?: string;
  accepted?: boolean;
  steps?: { read: string; nfa: number[]; dfa: number | null; minimal: number | null }[];
  tokens?: Token[];
  at_end?: Token[];
}
