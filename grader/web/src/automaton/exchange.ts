// An automaton's way into the editor and out of it.
import { ask } from "../core/client";
import { save } from "../files";
import { parseTable, type Point, type Table } from "../sheet/model";
import { boundsOf, curveOf, radiusOf, startArrow, type Curve } from "./geometry";
import { asFile, graphOf, withColumns } from "./graph";

const pixelsPerInch = 84;
// The page draws anew on each key, which would take seconds for more.
const mostStates = 120;
const mostEdges = 1200;

/** With its states where Graphviz puts them. */
export async function tidied(table: Table): Promise<Table> {
  const { states, edges } = graphOf(table);
  const nodes = states.map(
    (state) => `${state.index} [width=${(2 * radiusOf(state)) / pixelsPerInch}];`,
  );
  const start = states.filter(({ isStart }) => isStart).map(({ index }) => `{rank=min; ${index}}`);
  const arrows = edges.map(({ from, to }) => `${from.index} -> ${to.index};`);
  const dot = `digraph {rankdir=LR; ranksep=0.9; nodesep=0.8; node [shape=circle, fixedsize=true]; ${[...nodes, ...start, ...arrows].join(" ")}}`;
  const places = new Map<number, Point>();
  for (const line of (await ask("graphviz", { dot, format: "plain" })).split("\n")) {
    const [word, index, x, y] = line.split(" ");
    if (word === "node")
      places.set(Number(index), {
        x: 60 + Number(x) * pixelsPerInch,
        y: 80 + Number(y) * pixelsPerInch,
      });
  }
  return { ...table, rows: table.rows.map((row, index) => ({ ...row, at: places.get(index) })) };
}

/** From the core's text of a table. With `columns`, it has just those, or is refused. */
export async function tableFrom(text: string, columns?: string[]): Promise<Table> {
  const table = parseTable(text);
  if (
    table.rows.length > mostStates ||
    table.rows.length * table.columns.length > 5 * mostEdges ||
    graphOf(table).edges.length > mostEdges
  )
    throw new Error(
      `This automaton has ${table.rows.length} states, and is too large for the editor. That takes ${mostStates} states and ${mostEdges} edges.`,
    );
  const isUsed = (column: number): boolean => table.rows.some(({ cells }) => cells[column] !== "-");
  const foreign = table.columns.find(
    (column, index) => columns && !columns.includes(column) && isUsed(index),
  );
  if (foreign !== undefined)
    throw new Error(
      `This automaton has edges on ${foreign}, and the task's table has no such column.`,
    );
  const fitted = columns ? withColumns(table, columns) : table;
  return tidied(fitted).catch(() => fitted);
}

function svgOf(table: Table): string {
  const graph = graphOf(table);
  const { x, y, width, height } = boundsOf(graph);
  const text = (at: Point, content: string): string =>
    `<text x="${at.x}" y="${at.y}" dy="0.35em">${content.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</text>`;
  const arrow = ({ path, head }: Curve): string =>
    `<path d="${path}" fill="none" stroke="black"/><path d="${head}"/>`;
  const circle = (at: Point, radius: number): string =>
    `<circle cx="${at.x}" cy="${at.y}" r="${radius}" fill="white" stroke="black"/>`;
  const shapes = [
    ...graph.edges.map(
      (edge) => arrow(curveOf(edge, graph)) + text(curveOf(edge, graph).label, edge.label),
    ),
    ...graph.states.map((state) =>
      [
        state.isStart ? arrow(startArrow(state)) : "",
        circle(state.at, radiusOf(state)),
        state.isFinal ? circle(state.at, radiusOf(state) - 5) : "",
        text(state.at, state.label),
      ].join(""),
    ),
  ];
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${x} ${y} ${width} ${height}" width="${width}" height="${height}" font-family="sans-serif" font-size="15" text-anchor="middle" stroke-width="1.5">\n${shapes.join("\n")}\n</svg>\n`;
}

export const formats = { JFLAP: ".jff", SVG: ".svg", TikZ: ".tex" };

export async function saveAs(
  table: Table,
  format: keyof typeof formats,
  stem: string,
): Promise<void> {
  const { states } = graphOf(table);
  if (states.length === 0) throw new Error("There is no state to save yet.");
  // TikZ stretches Graphviz's inches, and its y points up.
  const places = Object.fromEntries(
    states.map(({ label, at }) => [
      label,
      `${(at.x / 140).toFixed(2)} ${(-at.y / 160).toFixed(2)}`,
    ]),
  );
  const content =
    format === "SVG"
      ? svgOf(table)
      : await ask("write", {
          ...asFile(table),
          format: format === "TikZ" ? "tikz" : "jflap",
          places,
        });
  save(stem + formats[format], content);
}
