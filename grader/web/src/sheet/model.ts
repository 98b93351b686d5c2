// An answer as tables and fields. They are made from the blank sheet, and written back as a sheet.
import type { MarkedPart, OpenTask } from "../core/protocol";

export interface Point {
  x: number;
  y: number;
}

export interface Row {
  name: string;
  cells: string[];
  isStart?: boolean;
  isFinal?: boolean;
  /** In the drawing. */
  at?: Point;
}

export interface Table {
  kind: "table";
  corner: string;
  columns: string[];
  rows: Row[];
}

export interface Line {
  key: string;
  value: string;
  remark: string;
}

export interface Lines {
  kind: "lines";
  lines: Line[];
}

export type Piece = (Table | Lines) & {
  question: string;
  /** The remark above it on the sheet, or "". */
  caption: string;
};

export interface Work {
  pieces: Piece[];
  /** A sheet that was edited outside the page. It takes the place of the pieces. */
  text?: string;
}

export const isAutomaton = (table: Table): boolean => table.corner === "δ";

// A bar stands for itself in quotes, or after a backslash.
const cellPattern = /((?:"(?:[^"]|"")*"|\\\||[^|])*)\|/g;

function cellsOf(line: string): string[] {
  return [...line.slice(1).matchAll(cellPattern)].map((cell) =>
    (cell[1] ?? "").trim().replaceAll("\\|", "|"),
  );
}

export function parseTable(text: string): Table {
  const [[corner = "", ...columns] = [], , ...body] = text.trim().split("\n").map(cellsOf);
  const rows = body.map(([name = "", ...cells]): Row => {
    const marks = corner === "δ" ? (/^[→* ]*/.exec(name)?.[0] ?? "") : "";
    return {
      name: name.slice(marks.length),
      cells,
      isStart: marks.includes("→"),
      isFinal: marks.includes("*"),
    };
  });
  return { kind: "table", corner, columns, rows };
}

function parseLine(text: string): Line {
  const [, key = text, remark = ""] = /^(.*?):\s*(?:# (.*))?$/.exec(text) ?? [];
  return { key, value: "", remark };
}

function piecesOf(form: string, question: string): Piece[] {
  return [...form.matchAll(/(?:^# (.*)\n)?((?:^\|.*\n)+|(?:^[^#|\n].*\n)+)/gm)].map(
    ([, caption = "", run = ""]) =>
      run.startsWith("|")
        ? { ...parseTable(run), question, caption }
        : { kind: "lines", lines: run.trim().split("\n").map(parseLine), question, caption },
  );
}

export function blankWork(task: OpenTask): Work {
  return { pieces: task.questions.flatMap(({ name, form }) => piecesOf(form, name)) };
}

function rowText(cells: string[]): string {
  const escaped = (cell: string): string =>
    cell.trim().replace(/("(?:[^"]|"")*")|\|/g, (_, quoted?: string) => quoted ?? "\\|");
  return `| ${cells.map(escaped).join(" | ")} |`;
}

export function tableLines(table: Table): string[] {
  const marked = (row: Row): string =>
    row.name.trim() === "" ? "" : `${row.isStart ? "→" : ""}${row.isFinal ? "*" : ""} ${row.name}`;
  return [
    rowText([table.corner, ...table.columns]),
    "|---".repeat(table.columns.length + 1) + "|",
    ...table.rows.map((row) => rowText([marked(row), ...row.cells])),
  ];
}

function pieceLines(piece: Piece): string[] {
  const lines =
    piece.kind === "table"
      ? tableLines(piece)
      : piece.lines.map(({ key, value }) => `${key}: ${value.trim()}`.trim());
  return piece.caption ? [`# ${piece.caption}`, ...lines] : lines;
}

export function sheetText(task: OpenTask, work: Work): string {
  return (
    work.text ??
    task.head + work.pieces.map((piece) => "\n" + pieceLines(piece).join("\n") + "\n").join("")
  );
}

type Spot = MarkedPart["spots"][number];

// Beside the slips, these are the lines that cannot be read, and a lone field that is wrong as a whole.
function spotsOf(part: MarkedPart, piece: Piece, first: number): Spot[] {
  if (
    part.name !== piece.question ||
    !part.started ||
    ["passed", "readable"].includes(part.verdict)
  )
    return [];
  const told = part.blocks.flatMap((block) =>
    block.kind === "paragraph" && part.verdict === "unreadable" ? [block.text] : [],
  );
  const unread = told.map((text) => Number(/^[\w-]+\.txt:(\d+):/.exec(text)?.[1]));
  const lone = piece.kind === "lines" && piece.lines.length === 1 ? [first] : [];
  return [
    ...part.spots,
    ...[...unread, ...lone].map((line) => ({ line, column: -1, heading: "" })),
  ];
}

/** For each piece, its wrong places as "row,column". The column is -1 for a whole row or a field. */
export function wrongPlaces(task: OpenTask, work: Work, parts: MarkedPart[]): Set<string>[] {
  let blankLine = task.head.split("\n").length;
  return work.pieces.map((piece) => {
    const first = blankLine + (piece.kind === "table" ? 3 : 1) + (piece.caption ? 1 : 0);
    blankLine += pieceLines(piece).length + 1;
    const all = parts.flatMap((part) => spotsOf(part, piece, first));
    const spots = all.filter(({ line }) => line >= first && line < blankLine);
    // The core shows an automaton's columns in an order of its own, and another table's as they are.
    const columnOf = ({ column, heading }: Spot): number =>
      piece.kind !== "table"
        ? -1
        : isAutomaton(piece)
          ? piece.columns.indexOf(heading)
          : Math.max(column - 1, -1);
    return new Set(spots.map((spot) => `${spot.line - first},${columnOf(spot)}`));
  });
}

/** "round 4" after "round 3". Nothing unless the names count up, since only then may there be more. */
export function nextName(names: string[]): string | undefined {
  const [, stem = "", first = ""] = /^(.*?)(\d+)$/.exec(names[0] ?? "") ?? [];
  const nameAt = (index: number): string => `${stem}${Number(first) + index}`;
  return names.length > 1 && names.every((name, index) => name === nameAt(index))
    ? nameAt(names.length)
    : undefined;
}

export function replaced<Item>(items: Item[], index: number, item: Item): Item[] {
  return items.map((each, i) => (i === index ? item : each));
}

export function blankRow(table: Table, name = ""): Row {
  return { name, cells: table.columns.map(() => "") };
}
