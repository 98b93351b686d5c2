import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { ask } from "../core/client";
import { textOf } from "../files";
import type { Change, Undoing } from "../history";
import type { Table } from "../sheet/model";
import { TableInput } from "../sheet/TableInput";
import { FileButton, useAttempt } from "../views/controls";
import { Canvas } from "./Canvas";
import { formats, saveAs, tableFrom, tidied } from "./exchange";
import { Inspector } from "./Inspector";
import { keyHelp } from "./keys";
import { type Cue, useRunner } from "./Runner";
import { useEditing } from "./selection";

interface Props {
  table: Table;
  label: string;
  change: Change<Table>;
  undoing: Undoing;
  wrong?: Set<string>;
  cue?: Cue;
  /** Whether a file that is opened brings its own symbols. */
  hasFreeAlphabet?: boolean;
}

/** An automaton as a drawing and as a table, either of which can be edited. */
export function Editor({
  table,
  label,
  change,
  undoing,
  wrong = new Set(),
  cue,
  hasFreeAlphabet,
}: Props): JSX.Element {
  const editing = useEditing(table, change);
  const { lit, controls } = useRunner(table, cue);
  const [message, attempt] = useAttempt();
  const drawing = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (cue) drawing.current?.scrollIntoView({ block: "nearest" });
  }, [cue]);

  const open = async (file: File): Promise<string> => {
    const read = await ask("read", await textOf(file));
    change(await tableFrom(read.table, hasFreeAlphabet ? undefined : table.columns));
    const converted = read.regex === null ? [] : ["The file holds a regex, and this is its ε-NFA."];
    return [...read.notes, ...converted].join(" ");
  };

  return (
    <div class="editor" role="group" aria-label={label}>
      <div class="toolbar">
        <button disabled={!undoing.undo} onClick={undoing.undo}>
          Undo
        </button>
        <button disabled={!undoing.redo} onClick={undoing.redo}>
          Redo
        </button>
        <button
          onClick={() => {
            attempt(tidied(table).then(change));
          }}
        >
          Tidy up
        </button>
        <FileButton
          label="Open a file"
          open={(file) => {
            attempt(open(file));
          }}
        />
        <span class="together" role="group" aria-label="Save as">
          <span aria-hidden="true">Save as</span>
          {(Object.keys(formats) as (keyof typeof formats)[]).map((format) => (
            <button
              onClick={() => {
                attempt(saveAs(table, format, label.replaceAll(" ", "-")));
              }}
            >
              {format}
            </button>
          ))}
        </span>
      </div>
      <p class="message" role="status">
        {message}
      </p>
      <div class="views">
        <div class="drawing" ref={drawing}>
          <Canvas editing={editing} lit={lit} />
          <Inspector editing={editing} />
          {controls}
          <details>
            <summary>Keys</summary>
            <p>{keyHelp}</p>
          </details>
        </div>
        <TableInput table={table} label={`${label} as a table`} wrong={wrong} change={change} />
      </div>
    </div>
  );
}
