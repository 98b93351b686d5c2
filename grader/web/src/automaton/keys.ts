// The drawing by keyboard. `keyHelp` tells the same to the student.
import { plainName, type State, symbolColumns } from "./graph";
import { type Editing, toggled } from "./selection";

export const keyHelp =
  "Tab goes from state to state, and on to the edges. N adds a state. On a state, S makes it the start, F makes it final, and the arrows move it. Enter begins an edge, and Enter on any state ends it there. On an edge, type its symbols, and Space for ε. Delete removes, and Ctrl+Z undoes.";

const arrows: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

function onEdge(key: string, { table, selection, columns, setColumns }: Editing): boolean {
  const named = (symbol: string): number | undefined =>
    symbolColumns(table).find((each) => plainName(table.columns[each] ?? "") === symbol);
  const column = named(key) ?? (key === " " ? named("ε") : undefined);
  if (column !== undefined) setColumns(selection?.isNew ? [column] : toggled(columns, column));
  return column !== undefined;
}

function onState(key: string, state: State, editing: Editing): boolean {
  const { selection } = editing;
  const step = arrows[key];
  if (step)
    editing.setState(
      state,
      { at: { x: state.at.x + 20 * step[0], y: state.at.y + 20 * step[1] } },
      `move ${state.index}`,
    );
  else if (key.toLowerCase() === "s") editing.setState(state, { isStart: true });
  else if (key.toLowerCase() === "f") editing.setState(state, { isFinal: !state.isFinal });
  else if (key !== "Enter" && key !== " ") return false;
  else if (selection?.isJoining) editing.join(selection.from, state.index);
  else editing.select({ from: state.index, isJoining: true });
  return true;
}

/** Whether the key has done something. `state` is the one that has the focus. */
export function handleKey(key: string, state: State | undefined, editing: Editing): boolean {
  const { selection } = editing;
  if (state ? onState(key, state, editing) : selection?.to !== undefined && onEdge(key, editing))
    return true;
  if (key.toLowerCase() === "n") editing.addState();
  else if (key === "Delete" || key === "Backspace") editing.remove();
  else if (key === "Escape" && selection) editing.select({ from: selection.from });
  else return false;
  return true;
}
