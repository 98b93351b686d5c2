// The table of an automaton seen as a drawing. The table is all that is kept: each edit here gives
// another table. What its cells mean for a mark is the core's to say.
import { blankRow, type Point, replaced, type Row, type Table, tableLines } from "../sheet/model";
import type { NamedText } from "../core/protocol";

export interface State {
  /** Its row in the table. */
  index: number;
  label: string;
  at: Point;
  isStart: boolean;
  isFinal: boolean;
}

export interface Edge {
  from: State;
  to: State;
  /** Indices into the table's columns. */
  columns: number[];
  label: string;
}

export interface Graph {
  states: State[];
  edges: Edge[];
}

export const plainName = (name: string): string =>
  name
    .trim()
    .replace(/^"(.*)"$/, "$1")
    .replaceAll('""', '"');

// {1, 0} is the row {0,1}.
function keyOf(name: string): string {
  const plain = plainName(name).replaceAll(" ", "");
  return /^\{[^{]*\}$/.test(plain) ? `{${plain.slice(1, -1).split(",").sort().join()}}` : plain;
}

/** A column of regexes names the states, and has no transitions. */
export function symbolColumns(table: Table): number[] {
  return table.columns.flatMap((column, index) => (column === "regex" ? [] : [index]));
}

const indices = new WeakMap<Row[], Map<string, number>>();

function rowNamed(table: Table, name: string): number {
  const index =
    indices.get(table.rows) ??
    new Map(table.rows.map((row, at): [string, number] => [keyOf(row.name), at]).reverse());
  indices.set(table.rows, index);
  return name.trim() === "" ? -1 : (index.get(keyOf(name)) ?? -1);
}

// The core takes these for a row's marks, or for the beginning of a quoted name.
const hasMarks = (name: string): boolean => !/^".*"$/.test(name.trim()) && /[*→"]|->/.test(name);

// The row of that name, or else a list of names.
function namesIn(table: Table, cell: string): string[] {
  if (rowNamed(table, cell) >= 0) return [cell.trim()];
  return (cell.match(/"(?:[^"]|"")*"|[^\s,;{}]+/g) ?? []).filter(
    (name) => !["-", "∅"].includes(name) || rowNamed(table, name) >= 0,
  );
}

const spacing = 130;

function freePlace(taken: Point[]): Point {
  for (let i = 0; ; i++) {
    // In columns of two that grow to the right, so that a few states fit on a phone.
    const place = { x: 90 + spacing * Math.floor(i / 2), y: 100 + spacing * (i % 2) };
    if (taken.every(({ x, y }) => Math.hypot(x - place.x, y - place.y) > 70)) return place;
  }
}

// Four or more digits or letters in a row are a range, as 0–9.
function labelOf(table: Table, columns: number[]): string {
  const runs: string[][] = [];
  for (const column of columns) {
    const symbol = plainName(table.columns[column] ?? "").replace(" ", "␣");
    const run = runs.at(-1);
    const before = run?.at(-1) ?? "";
    if (/^[0-9a-z]{2}$/i.test(before + symbol) && before.charCodeAt(0) + 1 === symbol.charCodeAt(0))
      run?.push(symbol);
    else runs.push([symbol]);
  }
  return runs.map((run) => (run.length > 3 ? [run[0], run.at(-1)].join("–") : run.join())).join();
}

export function graphOf(table: Table): Graph {
  const taken = table.rows.flatMap((row) => (row.at && row.name.trim() !== "" ? [row.at] : []));
  const states = new Map<number, State>();
  table.rows.forEach((row, index) => {
    if (row.name.trim() === "") return;
    const at = row.at ?? freePlace(taken);
    taken.push(at);
    states.set(index, {
      index,
      label: plainName(row.name),
      at,
      isStart: row.isStart ?? false,
      isFinal: row.isFinal ?? false,
    });
  });
  const edges = [...states.values()].flatMap((from) => {
    const own = new Map<State, Set<number>>();
    for (const column of symbolColumns(table)) {
      for (const name of namesIn(table, table.rows[from.index]?.cells[column] ?? "")) {
        const to = states.get(rowNamed(table, name));
        if (to) own.set(to, new Set(own.get(to)).add(column));
      }
    }
    return [...own].map(([to, columns]) => ({
      from,
      to,
      columns: [...columns],
      label: labelOf(table, [...columns]),
    }));
  });
  return { states: [...states.values()], edges };
}

/** So that no state moves when another comes or goes. */
function pinned(table: Table): Table {
  const places = new Map(graphOf(table).states.map(({ index, at }) => [index, at]));
  return { ...table, rows: table.rows.map((row, index) => ({ ...row, at: places.get(index) })) };
}

export function withRow(table: Table, index: number, changed: Partial<Row>): Table {
  const { rows } = pinned(table);
  const others = changed.isStart ? rows.map((row) => ({ ...row, isStart: false })) : rows;
  return {
    ...table,
    rows: replaced(others, index, { ...blankRow(table), ...rows[index], ...changed }),
  };
}

/** The new table, and the state's row: the first that is blank, or else one more. */
export function withState(table: Table, at?: Point): [Table, number] {
  const { states } = graphOf(table);
  let number = 0;
  const stem = states.length > 0 && states.every(({ label }) => /^\d+$/.test(label)) ? "" : "q";
  while (rowNamed(table, `${stem}${number}`) >= 0) number++;
  const blank = table.rows.findIndex((row) => [row.name, ...row.cells].join("").trim() === "");
  const index = blank >= 0 ? blank : table.rows.length;
  const longer = blank >= 0 ? table : { ...table, rows: [...table.rows, blankRow(table)] };
  const state = {
    name: `${stem}${number}`,
    isStart: states.length === 0,
    isFinal: false,
    at: at ?? freePlace(states.map((each) => each.at)),
  };
  return [withRow(longer, index, state), index];
}

// Each mention of the row becomes `names`.
function withMentions(table: Table, index: number, names: string[]): Table {
  const respelt = (cell: string, column: number): string => {
    const old = symbolColumns(table).includes(column) ? namesIn(table, cell) : [];
    const isIt = (name: string): boolean => rowNamed(table, name) === index;
    return old.some(isIt) ? old.flatMap((name) => (isIt(name) ? names : [name])).join(",") : cell;
  };
  return { ...table, rows: table.rows.map((row) => ({ ...row, cells: row.cells.map(respelt) })) };
}

export function withoutState(table: Table, index: number): Table {
  return {
    ...table,
    rows: withMentions(pinned(table), index, []).rows.filter((_, i) => i !== index),
  };
}

/** Nothing if the name is blank, has marks, or is another state's. */
export function renamed(table: Table, index: number, name: string): Table | undefined {
  if (name.trim() === "" || hasMarks(name) || ![-1, index].includes(rowNamed(table, name)))
    return undefined;
  return withRow(withMentions(table, index, [name.trim()]), index, { name: name.trim() });
}

/** With the edge on just these columns. */
export function withEdge(table: Table, from: number, to: number, columns: number[]): Table {
  const name = table.rows[to]?.name.trim() ?? "";
  const cells = (table.rows[from]?.cells ?? []).map((cell, column) => {
    const old = namesIn(table, cell);
    const others = old.filter((each) => rowNamed(table, each) !== to);
    if (
      !symbolColumns(table).includes(column) ||
      others.length < old.length === columns.includes(column)
    )
      return cell;
    return (columns.includes(column) ? [...others, name] : others).join(",");
  });
  return withRow(table, from, { cells });
}

/** For a new edge: the first symbol on which the state has none yet. */
export function likelyColumn(table: Table, from: number): number {
  const columns = symbolColumns(table);
  return (
    columns.find((column) => namesIn(table, table.rows[from]?.cells[column] ?? "").length === 0) ??
    columns[0] ??
    0
  );
}

export function withColumns(table: Table, columns: string[]): Table {
  const cellsOf = (row: Row): string[] =>
    columns.map((column) => row.cells[table.columns.indexOf(column)] ?? "");
  return { ...table, columns, rows: table.rows.map((row) => ({ ...row, cells: cellsOf(row) })) };
}

/** A sentence for each way in which the table says something that the drawing does not show. */
export function doubtsAbout(table: Table): string[] {
  const named = table.rows.filter(({ name }) => name.trim() !== "");
  const targets = named.flatMap(({ cells }) =>
    symbolColumns(table).map((column) => cells[column] ?? ""),
  );
  const unknown = targets.flatMap((cell) => {
    const missing = namesIn(table, cell).filter((name) => rowNamed(table, name) < 0);
    // Where rows are named by sets, the cell is one name.
    return missing.length > 0 && named.some(({ name }) => name.includes("{"))
      ? [cell.trim()]
      : missing;
  });
  const namesWhere = (test: (row: Row, index: number) => boolean): string[] =>
    table.rows
      .filter((row, index) => row.name.trim() !== "" && test(row, index))
      .map(({ name }) => name);
  const about = (lead: string, names: string[]): string[] =>
    names.length > 0 ? [`${lead} ${[...new Set(names)].slice(0, 8).join(" ")}`] : [];
  return [
    ...about("These have no row yet:", unknown),
    ...about(
      "Two rows have the same name:",
      namesWhere(({ name }, index) => rowNamed(table, name) !== index),
    ),
    ...about(
      "Use the boxes for start and final, and leave *, → and quotes out of:",
      namesWhere(({ name }) => hasMarks(name)),
    ),
    ...(table.rows.some(({ name, cells }) => name.trim() === "" && cells.join("").trim() !== "")
      ? ["A row has entries, but no name."]
      : []),
    ...(named.length > 0 && !named.some(({ isStart }) => isStart)
      ? ["No state is marked as the start, so the first is taken."]
      : []),
  ];
}

/** For the core to read. */
export function asFile(table: Table, name = "your automaton"): NamedText {
  return {
    name,
    text:
      tableLines(
        withColumns(
          table,
          table.columns.filter((column) => column !== "regex"),
        ),
      ).join("\n") + "\n",
  };
}
