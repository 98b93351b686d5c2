import type { JSX } from "preact";
import type { Change } from "../history";
import { type Lines, nextName, replaced } from "./model";
import { asTyped } from "./TableInput";

interface Props {
  piece: Lines;
  label: string;
  wrong: Set<string>;
  change: Change<Lines>;
}

export function LinesInput({ piece, label, wrong, change }: Props): JSX.Element {
  const { lines } = piece;
  // Lines with a bare number are one for each state or symbol. With a word, as "round 3", they go on.
  const next = nextName(lines.map(({ key }) => key));
  return (
    <div class="lines" role="group" aria-label={label}>
      {lines.map((line, index) => (
        <label>
          <span class="key">
            {line.key}
            {line.remark && <small> {line.remark}</small>}
          </span>
          <input
            type="text"
            {...asTyped}
            aria-invalid={wrong.has(`${index},-1`)}
            value={line.value}
            onInput={(event) => {
              change(
                {
                  ...piece,
                  lines: replaced(lines, index, { ...line, value: event.currentTarget.value }),
                },
                `${label} ${index}`,
              );
            }}
          />
        </label>
      ))}
      {next !== undefined && Number.isNaN(Number(next)) && (
        <button
          onClick={() => {
            change({ ...piece, lines: [...lines, { key: next, value: "", remark: "" }] });
          }}
        >
          Add a line
        </button>
      )}
    </div>
  );
}
