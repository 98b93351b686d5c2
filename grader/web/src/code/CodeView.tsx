// One task in C++: what to write, the editor, and the feedback.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { checkCode, checker, progress } from "../compiler/client";
import type { CodeTask } from "../content";
import { messageOf } from "../core/client";
import type { CaseChoice, Marked } from "../core/protocol";
import { save, sourceIn } from "../files";
import { load, store, useStore } from "../storage";
import { FileButton, Problem, useAttempt } from "../views/controls";
import { Feedback } from "../views/Feedback";
import { Markdown } from "../views/Markdown";
import { useWatched } from "../watched";
import { CodeEditor, type Fault } from "./CodeEditor";

interface Props {
  task: CodeTask;
  /** The text of kit.hpp. */
  kit: string;
  /** Under which the code is stored. */
  storageKey: string;
  onChecked: (check: CodeCheck) => void;
}

export interface CodeCheck {
  text: string;
  choice: CaseChoice;
  marked: Marked;
}

const failures: Record<string, string> = {
  "compile-error": "It does not compile",
  crashed: "It crashes",
  "time-limit": "It takes too long",
  "memory-limit": "It needs too much memory",
  "output-limit": "It prints too much",
  "grader-error": "It could not be checked",
};

export function codeVerdict({ choice, marked }: CodeCheck): string {
  if (marked.isBlank) return "Nothing is written yet";
  if (marked.verdict !== "passed") return failures[marked.verdict] ?? "Not right yet";
  if (choice.only) return "Passes this sample";
  return choice.isThorough ? "Passes the thorough check" : "Passes the samples";
}

function faultsIn(marked: Marked | undefined): Fault[] {
  const blocks = marked ? [marked, ...marked.parts].flatMap((each) => each.blocks) : [];
  const faults = blocks.flatMap((block) =>
    block.kind === "listing" && block.line > 0
      ? [{ line: block.line, message: block.caption }]
      : [],
  );
  return [...new Map(faults.map((fault) => [fault.line, fault])).values()];
}

function Differences(): JSX.Element {
  return (
    <details>
      <summary>How this differs from grading</summary>
      <ul>
        <li>
          Time is taken by the clock on your computer, where code runs slower. So the thorough check
          allows three times the task’s limit, and code that is near the limit may be judged
          otherwise.
        </li>
        <li>
          <code>long</code>, <code>size_t</code> and pointers have 32 bits here, and 64 in grading.
        </li>
        <li>
          This is clang with libc++, and grading uses GCC with its own library. Clang refuses a few
          things that only GCC takes, such as <code>__gcd</code>. They word errors differently, and
          order an <code>unordered_map</code> differently.
        </li>
        <li>
          A browser allows some thousands of nested calls, and grading far more. A stray pointer or
          iterator that crashes in grading may go unnoticed here.
        </li>
        <li>
          Exceptions can be thrown and caught, but there is no <code>std::exception_ptr</code>. Nor
          can you include headers of your own.
        </li>
        <li>Grading draws other cases of the same kinds, and may add the instructor’s own.</li>
      </ul>
    </details>
  );
}

export function CodeView({ task, kit, storageKey, onChecked }: Props): JSX.Element {
  useStore();
  const name = `${task.id}.cpp`;
  const current = (): string => load<string>(storageKey) ?? task.starter;
  const text = current();
  const [isNew] = useState(text === task.starter);
  const [check, setCheck] = useState<CodeCheck>();
  const [isChecking, setChecking] = useState(false);
  const [shown, setShown] = useState<Fault>();
  const [problem, attempt] = useAttempt();
  const loading = useWatched(progress);
  const faults = useMemo(() => faultsIn(check?.marked), [check]);

  const runCheck = (choice: CaseChoice): void => {
    if (isChecking) return;
    setChecking(true);
    const checked = current();
    attempt(
      checkCode(task, checked, choice)
        .then((marked) => {
          setCheck({ text: checked, choice, marked });
          onChecked({ text: checked, choice, marked });
        }, messageOf)
        .finally(() => {
          setChecking(false);
        }),
    );
  };
  const checkButton = (label: string, isThorough: boolean): JSX.Element => (
    <button
      class={isThorough ? undefined : "primary"}
      aria-disabled={isChecking}
      onClick={() => {
        runCheck({ isThorough, only: "" });
      }}
    >
      {label}
    </button>
  );
  const replace = (next: string, question: string): void => {
    if ([task.starter, next].includes(current()) || confirm(question)) store(storageKey, next);
  };
  const status = (): JSX.Element | string => {
    if (isChecking)
      return (
        <small>
          {loading || (check ? "Checking…" : "Checking… The first time takes longest.")}
        </small>
      );
    if (!check) return "";
    return (
      <>
        {codeVerdict(check)}
        {check.text !== text && <small> before your last change</small>}
      </>
    );
  };

  return (
    <>
      <section class="card question" aria-label="The task">
        <details open={isNew}>
          <summary>The task</summary>
          <Markdown
            text={task.text.slice(Math.max(0, task.text.indexOf("## What to write")))}
            isBare
          />
        </details>
        {Object.entries({ [`${task.exercise}.hpp`]: task.header, "kit.hpp": kit }).map(
          ([file, content]) => (
            <details>
              <summary>{file}</summary>
              <pre tabindex={0}>{content}</pre>
            </details>
          ),
        )}
        <Differences />
      </section>
      <section class="card answer" aria-label="Your code">
        <div class="toolbar">
          <h2>{name}</h2>
          <div class="together">
            <FileButton
              label="Open a file"
              open={(file) => {
                attempt(
                  sourceIn(file).then((source) => {
                    replace(source, `Replace the code here with that of ${file.name}?`);
                  }),
                );
              }}
            />
            <button
              onClick={() => {
                save(name, text);
              }}
            >
              Save as a file
            </button>
            <button
              onClick={() => {
                replace(task.starter, "Replace your code with the starter?");
              }}
            >
              Start again
            </button>
          </div>
        </div>
        <CodeEditor
          name={name}
          text={text}
          change={(next) => {
            store(storageKey, next);
          }}
          check={() => {
            runCheck({ isThorough: false, only: "" });
          }}
          faults={faults}
          shown={shown}
        />
        <p>
          <small>Ctrl+Enter checks. Tab indents; Esc and then Tab leaves the editor.</small>
        </p>
        <div class="actions">
          {checkButton("Check", false)}
          {checkButton("Check thoroughly", true)}
          <select
            aria-label="Show one sample"
            disabled={isChecking}
            value=""
            onChange={({ currentTarget: { value } }) => {
              runCheck({ isThorough: false, only: value });
            }}
          >
            <option value="">Show one sample…</option>
            {task.sampleNames.map((sample) => (
              <option>{sample}</option>
            ))}
          </select>
          <strong class={`verdict ${check?.marked.verdict ?? ""}`} role="status">
            {status()}
          </strong>
          {isChecking && !loading && (
            <button
              onClick={() => {
                checker.stop("Stopped.");
              }}
            >
              Stop
            </button>
          )}
        </div>
        <Problem text={problem} />
      </section>
      {check && (
        <section class="card feedback" aria-label="Feedback">
          <div class="toolbar">
            <h2>Feedback</h2>
            {faults.map((fault) => (
              <button
                onClick={() => {
                  setShown({ ...fault });
                }}
              >
                Go to line {fault.line}
              </button>
            ))}
          </div>
          <Feedback marked={check.marked} />
          {codeVerdict(check) === "Passes the samples" && (
            <p>Grading uses more cases than these. “Check thoroughly” tries cases like them.</p>
          )}
        </section>
      )}
    </>
  );
}
