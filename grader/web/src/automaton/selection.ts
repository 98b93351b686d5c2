// What is chosen in a drawing, and the edits that the mouse, the keyboard and the buttons share.
import { useState } from "preact/hooks";
import type { Change } from "../history";
import type { Point, Row, Table } from "../sheet/model";
import {
  type Graph,
  graphOf,
  likelyColumn,
  type State,
  withEdge,
  withoutState,
  withRow,
  withState,
} from "./graph";

/** A state, or with `to` an edge. */
export interface Selection {
  from: number;
  to?: number;
  /** The state is waiting for the other end of a new edge. */
  isJoining?: boolean;
  /** The edge has its symbol by default, so the first one that is typed replaces it. */
  isNew?: boolean;
}

export interface Editing {
  table: Table;
  graph: Graph;
  selection: Selection | undefined;
  select: (selection?: Selection) => void;
  change: Change<Table>;
  addState: (at?: Point) => void;
  setState: (state: State, changed: Partial<Row>, gesture?: string) => void;
  /** To a state, or to a new one at that point. */
  join: (from: number, to: number | Point) => void;
  /** Of the chosen edge. */
  columns: number[];
  setColumns: (columns: number[]) => void;
  remove: () => void;
}

export function useEditing(table: Table, change: Change<Table>): Editing {
  const [chosen, select] = useState<Selection>();
  const graph = graphOf(table);
  const exists = (index?: number): boolean =>
    index === undefined || graph.states.some((state) => state.index === index);
  const selection = chosen && exists(chosen.from) && exists(chosen.to) ? chosen : undefined;
  const columnsOf = (from?: number, to?: number): number[] =>
    graph.edges.find((edge) => edge.from.index === from && edge.to.index === to)?.columns ?? [];

  const setColumns = (columns: number[]): void => {
    if (selection?.to === undefined) return;
    change(withEdge(table, selection.from, selection.to, columns));
    select({ from: selection.from, to: selection.to });
  };
  return {
    table,
    graph,
    selection,
    select,
    change,
    setColumns,
    columns: columnsOf(selection?.from, selection?.to),
    addState(at): void {
      const [next, index] = withState(table, at);
      change(next);
      select({ from: index });
    },
    setState(state, changed, gesture): void {
      change(withRow(table, state.index, changed), gesture);
    },
    join(from, target): void {
      const [next, to] = typeof target === "number" ? [table, target] : withState(table, target);
      const isNew = columnsOf(from, to).length === 0;
      if (isNew) change(withEdge(next, from, to, [likelyColumn(next, from)]));
      select({ from, to, isNew });
    },
    remove(): void {
      if (!selection) return;
      change(
        selection.to === undefined
          ? withoutState(table, selection.from)
          : withEdge(table, selection.from, selection.to, []),
      );
      select(selection.to === undefined ? undefined : { from: selection.from });
    },
  };
}

export function toggled(columns: number[], column: number): number[] {
  return columns.includes(column)
    ? columns.filter((each) => each !== column)
    : [...columns, column];
}
