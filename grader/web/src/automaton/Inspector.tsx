import type { JSX } from "preact";
import { asTyped } from "../sheet/TableInput";
import { renamed, symbolColumns } from "./graph";
import { type Editing, toggled } from "./selection";

/** The buttons for what is chosen in the drawing. */
export function Inspector({ editing }: { editing: Editing }): JSX.Element {
  const { table, graph, selection, columns } = editing;
  const [from, to] = [selection?.from, selection?.to].map((index) =>
    graph.states.find((state) => state.index === index),
  );
  const remove = <button onClick={editing.remove}>Delete</button>;
  if (!from)
    return (
      <p class="inspector">
        Click to add a state. Drag from just outside a state to draw an edge. A double click makes a
        state final.
      </p>
    );
  if (selection?.isJoining) {
    return (
      <p class="inspector">
        <span role="status">Choose where the edge from {from.label} leads.</span>
        <button
          onClick={() => {
            editing.select({ from: from.index });
          }}
        >
          Cancel
        </button>
      </p>
    );
  }
  if (to) {
    return (
      <div class="inspector" role="group" aria-label="The chosen edge">
        <span>
          {from.label} → {to.label} on
        </span>
        {symbolColumns(table).map((column) => (
          <button
            class="symbol"
            aria-pressed={columns.includes(column)}
            onClick={() => {
              editing.setColumns(toggled(columns, column));
            }}
          >
            {table.columns[column]}
          </button>
        ))}
        {remove}
      </div>
    );
  }
  return (
    <div class="inspector" role="group" aria-label="The chosen state">
      <input
        type="text"
        {...asTyped}
        aria-label="Name"
        size={6}
        key={from.index}
        value={table.rows[from.index]?.name}
        onChange={({ currentTarget: field }) => {
          const next = renamed(table, from.index, field.value);
          if (next) editing.change(next);
          else field.value = table.rows[from.index]?.name ?? "";
        }}
      />
      <button
        aria-pressed={from.isStart}
        onClick={() => {
          editing.setState(from, { isStart: !from.isStart });
        }}
      >
        Start
      </button>
      <button
        aria-pressed={from.isFinal}
        onClick={() => {
          editing.setState(from, { isFinal: !from.isFinal });
        }}
      >
        Final
      </button>
      <button
        onClick={() => {
          editing.select({ from: from.index, isJoining: true });
        }}
      >
        Edge to…
      </button>
      <button
        onClick={() => {
          editing.join(from.index, from.index);
        }}
      >
        Loop
      </button>
      {remove}
    </div>
  );
}
