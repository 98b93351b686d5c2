// What the page asks of the core, and what it gets back. ../../api/ answers each.

export interface Figure {
  caption: string;
  hasHeader: boolean;
  rows: { text: string; marked: boolean }[][];
  footer: string;
  /** The same as a drawing in Graphviz's language, or "". */
  dot: string;
}

export type Block =
  | { kind: "paragraph" | "hint"; text: string }
  | { kind: "listing"; caption: string; text: string; /** Of the code, or 0. */ line: number }
  | { kind: "figures"; figures: Figure[] };

export interface OpenTask {
  exercise: string;
  instructions: string;
  wording: string;
  given: Figure[];
  /** The remarks at the top of its sheet. */
  head: string;
  /** Each with its part of the blank sheet. */
  questions: { name: string; form: string }[];
  isJudged: boolean;
  hasSteps: boolean;
}

export interface MarkedPart {
  name: string;
  verdict: string;
  started: boolean;
  tally: string;
  blocks: Block[];
  spots: { line: number; column: number; heading: string }[];
  misjudged: string | null;
}

export interface Marked {
  verdict: string;
  isBlank: boolean;
  score: number | null;
  blocks: Block[];
  parts: MarkedPart[];
}

/** Which cases code is tried on, besides or instead of all the samples. */
export interface CaseChoice {
  isThorough: boolean;
  /** The name of one sample, or "". */
  only: string;
}

export interface InputField {
  key: string;
  kind: "text" | "list" | "automaton" | "yaml";
  text: string;
}

export interface Step {
  title: string;
  reasoning: Block[];
  state: Figure[];
}

export interface WorkedOut {
  given: Figure[];
  solution: Block[];
  steps: Step[];
  whyNoSteps: string;
  /** The automaton that comes out, or "". */
  table: string;
}

export interface NamedText {
  name: string;
  text: string;
}

export interface Run {
  symbols: string[];
  /** The states' names, before any symbol and after each. */
  active: string[][];
  isAccepted: boolean;
}

export interface Asks {
  draw: [{ exercise: string; seed: string }, string];
  open: [{ task: string }, OpenTask];
  mark: [{ task: string; sheet: string; name: string; points: number }, Marked];
  /** Without `hex` it gives the label, and with it the opened text. */
  unseal: [{ salt: string; id: string; hex?: string }, string];
  fields: [{ task: string }, InputField[]];
  solve: [{ exercise: string; fields: InputField[] }, WorkedOut];
  text: [{ name: string; hex: string } | { name: string; parts: Record<string, string> }, string];
  read: [NamedText, { table: string; regex: string | null; notes: string[] }];
  write: [NamedText & { format: "jflap" | "tikz"; places: Record<string, string> }, string];
  run: [NamedText & { word: string }, Run];
  compare: [
    { a: NamedText; b: NamedText },
    { witness: string | null; isInFirst: boolean; notes: string[] },
  ];
  /** Graphviz answers this one. */
  graphviz: [{ dot: string; format: "svg" | "plain" }, string];
}

export type Reply = { value: unknown } | { error: string; isFatal?: boolean };
