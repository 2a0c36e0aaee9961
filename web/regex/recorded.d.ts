// What `duet regex --format=json` prints.

export interface State {
  id: number;
  name: string;
  accepting: boolean;
  rule: number | null;
  members?: number[];
  transitions: { on: string; to: number; step?: number | null }[];
}

export interface Recorded {
  rules: { number: number; pattern: string; name: string }[];
  nfa: { states: State[]; steps: { part: string; kind: string; start: number; accept: number }[] };
  dfa: { states: State[]; steps: { from: number; on: string; to: number; move: number[] }[] };
  minimal: {
    states: State[];
    round_count: number;
    rounds: { because: string; groups: number[][] }[];
  };
  input?: string;
  accepted?: boolean;
  steps?: { read: string; nfa: number[]; dfa: number | null; minimal: number | null }[];
  tokens?: {
    text: string;
    rule: number | null;
    name: string;
    backed_up: string;
    remark: string;
    path: number[];
  }[];
}
