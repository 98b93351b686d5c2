// Running a word on the student's own automaton, a symbol at a time.
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Run } from "../core/protocol";
import { useReply } from "../core/use-reply";
import type { Table } from "../sheet/model";
import { asTyped } from "../sheet/TableInput";
import { asFile } from "./graph";

/** Each new object is played once. */
export interface Cue {
  word: string;
}

export interface Running {
  lit: string[];
  controls: JSX.Element;
}

const millisecondsPerSymbol = 800;

function statusOf(run: Run, step: number): string {
  const active = run.active[step] ?? [];
  const where = active.length === 0 ? "no state" : active.join(", ");
  const lead = step === 0 ? "At the start" : `After ${run.symbols.slice(0, step).join("")}`;
  return (
    `${lead}: ${where}.` +
    (step < run.symbols.length
      ? ""
      : run.isAccepted
        ? " The word is accepted."
        : " The word is rejected.")
  );
}

export function useRunner(table: Table, cue: Cue | undefined): Running {
  const [word, setWord] = useState<string>();
  const [wanted, setStep] = useState(0);
  const [isPlaying, setPlaying] = useState(false);
  const { value: run, error } = useReply(
    "run",
    word === undefined ? undefined : { ...asFile(table), word },
  );
  const last = run?.symbols.length ?? 0;
  const step = Math.min(wanted, last);
  const begin = (text: string, plays: boolean): void => {
    setWord(text);
    setStep(0);
    setPlaying(plays);
  };
  const go = (to: number): void => {
    setPlaying(false);
    setStep(to);
  };

  useEffect(() => {
    if (cue) begin(cue.word, !matchMedia("(prefers-reduced-motion: reduce)").matches);
  }, [cue]);
  useEffect(() => {
    const timer =
      isPlaying && step < last
        ? setTimeout(() => {
            setStep(step + 1);
          }, millisecondsPerSymbol)
        : undefined;
    return (): void => {
      clearTimeout(timer);
    };
  }, [isPlaying, step, last]);

  const controls = (
    <div class="runner" role="group" aria-label="Run a word">
      <input
        type="text"
        {...asTyped}
        aria-label="Word to run"
        placeholder="a word"
        size={10}
        value={word ?? ""}
        onInput={(event) => {
          begin(event.currentTarget.value, false);
        }}
        onKeyDown={(event) => {
          if (event.key === "Enter") begin(word ?? "", true);
        }}
      />
      <button
        onClick={() => {
          begin(word ?? "", true);
        }}
      >
        Run
      </button>
      {run && (
        <>
          <button
            aria-label="One symbol back"
            disabled={step === 0}
            onClick={() => {
              go(step - 1);
            }}
          >
            ←
          </button>
          <button
            aria-label="One symbol on"
            disabled={step === last}
            onClick={() => {
              go(step + 1);
            }}
          >
            →
          </button>
          <span class="tape" aria-hidden="true">
            {run.symbols.map((symbol, index) => (
              <span class={index < step ? "read" : ""}>{symbol}</span>
            ))}
          </span>
        </>
      )}
      <span role="status">
        {run
          ? statusOf(run, step)
          : error?.replace(/^your automaton(:\d+)?: /, "This cannot be run: ")}
      </span>
    </div>
  );
  return { lit: run?.active[step] ?? [], controls };
}
