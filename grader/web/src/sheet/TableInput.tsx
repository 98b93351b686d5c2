import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { doubtsAbout, renamed } from "../automaton/graph";
import type { Change } from "../history";
import { blankRow, isAutomaton, replaced, type Row, type Table } from "./model";

interface Props {
  table: Table;
  label: string;
  wrong: Set<string>;
  change: Change<Table>;
}

/** No browser is to correct or capitalise what is typed here. */
export const asTyped = {
  autocomplete: "off",
  autocapitalize: "off",
  autocorrect: "off",
  spellcheck: false,
} as const;

// Up, Down and Enter move within a column.
function moveInColumn(event: KeyboardEvent): void {
  const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
  const cell =
    event.target instanceof HTMLInputElement && event.target.type === "text"
      ? event.target.closest<HTMLTableCellElement>("td, th")
      : null;
  const row = cell?.closest("tr");
  if (step === undefined || !cell || !row) return;
  event.preventDefault();
  row
    .closest("table")
    ?.rows[row.rowIndex + step]?.cells[cell.cellIndex]?.querySelector("input")
    ?.select();
}

export function TableInput({ table, label, wrong, change }: Props): JSX.Element {
  const hasStates = isAutomaton(table);
  const setRow = (index: number, row: Row, gesture?: string): void => {
    change({ ...table, rows: replaced(table.rows, index, row) }, gesture);
  };
  const widthOf = (texts: string[]): { width: string } => ({
    width: `${Math.max(hasStates ? 3 : 2, ...texts.map((text) => text.length)) + 3}ch`,
  });
  const rowName = (row: Row, index: number): string =>
    hasStates ? `row ${index + 1}` : `row ${index + 1} (${row.name})`;

  // Its edges follow a state that is renamed. A set is what the state is, and no mere name.
  const nameBefore = useRef("");
  const keepEdges = (row: Row, index: number): void => {
    const name = nameBefore.current;
    const isRenamed = name.trim() !== "" && name !== row.name && !name.includes("{");
    const next =
      isRenamed &&
      renamed({ ...table, rows: replaced(table.rows, index, { ...row, name }) }, index, row.name);
    if (next) change(next, `${label} name ${index}`);
  };

  const stateCells = (row: Row, index: number): JSX.Element => (
    <>
      <td class="tick">
        <input
          type="checkbox"
          aria-label={`${rowName(row, index)} is the start`}
          checked={row.isStart ?? false}
          onChange={() => {
            change({
              ...table,
              rows: table.rows.map((each) => ({ ...each, isStart: each === row && !row.isStart })),
            });
          }}
        />
      </td>
      <td class="tick">
        <input
          type="checkbox"
          aria-label={`${rowName(row, index)} is final`}
          checked={row.isFinal ?? false}
          onChange={() => {
            setRow(index, { ...row, isFinal: !row.isFinal });
          }}
        />
      </td>
      <td class="name">
        <input
          type="text"
          {...asTyped}
          aria-label={`state of ${rowName(row, index)}`}
          aria-invalid={wrong.has(`${index},-1`)}
          value={row.name}
          onFocus={() => {
            nameBefore.current = row.name;
          }}
          onBlur={() => {
            keepEdges(row, index);
          }}
          style={widthOf(table.rows.map(({ name }) => name))}
          onInput={(event) => {
            setRow(index, { ...row, name: event.currentTarget.value }, `${label} name ${index}`);
          }}
        />
      </td>
    </>
  );

  return (
    <div class="table-input">
      <div class="scroll">
        <table aria-label={label} onKeyDown={moveInColumn}>
          <thead>
            <tr>
              {hasStates ? (
                <>
                  <th scope="col" class="word">
                    start
                  </th>
                  <th scope="col" class="word">
                    final
                  </th>
                  <th scope="col" class="word">
                    state
                  </th>
                </>
              ) : (
                <td />
              )}
              {table.columns.map((column) => (
                <th scope="col">{column}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {table.rows.map((row, index) => (
              <tr>
                {hasStates ? (
                  stateCells(row, index)
                ) : (
                  <th scope="row" class={wrong.has(`${index},-1`) ? "wrong" : ""}>
                    {row.name}
                  </th>
                )}
                {table.columns.map((column, at) => (
                  <td>
                    <input
                      type="text"
                      {...asTyped}
                      aria-label={`${rowName(row, index)}, column ${at + 1} (${column})`}
                      aria-invalid={wrong.has(`${index},${at}`)}
                      value={row.cells[at]}
                      style={widthOf(table.rows.map(({ cells }) => cells[at] ?? ""))}
                      onInput={(event) => {
                        setRow(
                          index,
                          { ...row, cells: replaced(row.cells, at, event.currentTarget.value) },
                          `${label} ${index},${at}`,
                        );
                      }}
                    />
                  </td>
                ))}
                {hasStates && (
                  <td class="plain">
                    <button
                      class="quiet"
                      aria-label={`Remove ${rowName(row, index)}`}
                      onClick={() => {
                        change({ ...table, rows: table.rows.filter((each) => each !== row) });
                      }}
                    >
                      ×
                    </button>
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {hasStates && (
        <button
          onClick={() => {
            change({ ...table, rows: [...table.rows, blankRow(table)] });
          }}
        >
          Add a row
        </button>
      )}
      {hasStates && doubtsAbout(table).map((doubt) => <p class="caption">{doubt}</p>)}
    </div>
  );
}
