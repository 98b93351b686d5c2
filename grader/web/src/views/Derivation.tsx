// A construction worked out, on an input that the student may change.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { InputField, Step } from "../core/protocol";
import { useReply } from "../core/use-reply";
import { replaced } from "../sheet/model";
import { asTyped } from "../sheet/TableInput";
import { Blocks, Figures } from "./Blocks";
import { Problem } from "./controls";

function Stepper({ steps }: { steps: Step[] }): JSX.Element {
  const [index, setIndex] = useState(0);
  const step = steps[index];
  // A step that changes nothing leaves the last picture standing.
  const state = steps.slice(0, index + 1).findLast((each) => each.state.length > 0)?.state ?? [];
  return (
    <section class="card" aria-label="Steps">
      <div class="stepper">
        <button
          aria-disabled={index === 0}
          onClick={() => {
            setIndex(Math.max(0, index - 1));
          }}
        >
          ← Back
        </button>
        <input
          type="range"
          aria-label="Step"
          min={1}
          max={steps.length}
          value={index + 1}
          onInput={(event) => {
            setIndex(event.currentTarget.valueAsNumber - 1);
          }}
        />
        <button
          class="primary"
          aria-disabled={index + 1 === steps.length}
          onClick={() => {
            setIndex(Math.min(steps.length - 1, index + 1));
          }}
        >
          Next →
        </button>
      </div>
      <div aria-live="polite">
        <h2>
          <small>
            Step {index + 1} of {steps.length}
          </small>{" "}
          {step?.title}
        </h2>
        <Blocks blocks={step?.reasoning ?? []} />
      </div>
      <Figures figures={state} />
    </section>
  );
}

function FieldInput({
  field,
  change,
}: {
  field: InputField;
  change: (text: string) => void;
}): JSX.Element {
  const common = {
    ...asTyped,
    value: field.text,
    onInput: (event: { currentTarget: { value: string } }): void => {
      change(event.currentTarget.value);
    },
  };
  return (
    <label>
      <span class="key">{field.key}</span>
      {field.kind === "automaton" || field.kind === "yaml" ? (
        <textarea {...common} wrap="off" rows={field.text.split("\n").length + 1} />
      ) : (
        <input type="text" {...common} />
      )}
    </label>
  );
}

interface Props {
  exercise: string;
  first: InputField[];
  isInputOpen?: boolean;
  /** Offers to take an automaton that comes out. */
  take?: (table: string) => void;
}

export function Derivation({ exercise, first, isInputOpen, take }: Props): JSX.Element {
  const [typed, setTyped] = useState(first);
  const [fields, setFields] = useState(first);
  const { value: worked, error } = useReply("solve", { exercise, fields });
  return (
    <>
      <section class="card" aria-label="The input">
        {worked && !isInputOpen && <Figures figures={worked.given} />}
        <details open={isInputOpen}>
          <summary>Use an input of your own</summary>
          <form
            class="lines"
            onSubmit={(event) => {
              event.preventDefault();
              setFields(typed);
            }}
          >
            {typed.map((field, index) => (
              <FieldInput
                field={field}
                change={(text) => {
                  setTyped(replaced(typed, index, { ...field, text }));
                }}
              />
            ))}
            <button>Work it out</button>
          </form>
        </details>
        <Problem text={error ?? worked?.whyNoSteps} />
      </section>
      {worked && worked.steps.length > 0 && (
        <Stepper key={JSON.stringify(fields)} steps={worked.steps} />
      )}
      {worked && (
        <details class="card" open={isInputOpen}>
          <summary>The result</summary>
          <Blocks blocks={worked.solution} />
          {take && worked.table && (
            <button
              onClick={() => {
                take(worked.table);
              }}
            >
              Take it as B
            </button>
          )}
        </details>
      )}
    </>
  );
}

export function TaskDerivation({
  exercise,
  task,
}: {
  exercise: string;
  task: string;
}): JSX.Element {
  const { value: fields, error } = useReply("fields", { task });
  return fields ? (
    <Derivation key={task} exercise={exercise} first={fields} />
  ) : (
    <Problem text={error} />
  );
}
