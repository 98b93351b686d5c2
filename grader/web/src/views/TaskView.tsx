// One written task: the question, the tables and fields for its answer, and the feedback.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Editor } from "../automaton/Editor";
import type { Cue } from "../automaton/Runner";
import { ask, messageOf } from "../core/client";
import type { Marked, OpenTask } from "../core/protocol";
import { useReply } from "../core/use-reply";
import { useSaved } from "../history";
import { LinesInput } from "../sheet/LinesInput";
import {
  blankWork,
  isAutomaton,
  type Lines,
  type Piece,
  replaced,
  sheetText,
  type Table,
  type Work,
  wrongPlaces,
} from "../sheet/model";
import { asTyped, TableInput } from "../sheet/TableInput";
import { Figures } from "./Blocks";
import { Problem, undoKeys } from "./controls";
import { Feedback, verdictText } from "./Feedback";

interface Props {
  id: string;
  /** The text of its .task.yaml. */
  task: string;
  points: number;
  /** Under which the work is stored. */
  storageKey: string;
  onMarked: (marked: Marked, sheet: string) => void;
  /** Beside the button that checks. */
  more?: JSX.Element;
}

interface Check {
  sheet: string;
  marked?: Marked;
  error?: string;
}

const arrowsAndStars = "Put → or -> before the start state, and * before each final state.";

function Answering({
  id,
  task,
  points,
  storageKey,
  onMarked,
  more,
  open,
}: Props & { open: OpenTask }): JSX.Element {
  const [work, change, undoing] = useSaved<Work>(storageKey, () => blankWork(open));
  const [check, setCheck] = useState<Check>();
  const [cues, setCues] = useState<Record<string, Cue>>({});
  const sheet = sheetText(open, work);
  const name = `${id}.txt`;
  const marked = check?.marked;
  const isCurrent = check?.sheet === sheet;
  // The marks stay while the student mends, as long as they are on the same lines.
  const wrong = wrongPlaces(
    open,
    work,
    marked && check.sheet.split("\n").length === sheet.split("\n").length ? marked.parts : [],
  );

  const runCheck = (): void => {
    ask("mark", { task, sheet, name, points }).then(
      (result) => {
        setCheck({ sheet, marked: result });
        onMarked(result, sheet);
      },
      (error: unknown) => {
        setCheck({ sheet, error: messageOf(error) });
      },
    );
  };
  const pieceView = (piece: Piece, index: number): JSX.Element => {
    const common = {
      label: piece.question,
      wrong: wrong[index] ?? new Set<string>(),
      change: (next: Table | Lines, gesture?: string): void => {
        change({ pieces: replaced(work.pieces, index, { ...piece, ...next }) }, gesture);
      },
    };
    if (piece.kind === "lines") return <LinesInput piece={piece} {...common} />;
    return isAutomaton(piece) ? (
      <Editor table={piece} undoing={undoing} cue={cues[piece.question]} {...common} />
    ) : (
      <TableInput table={piece} {...common} />
    );
  };
  const drawn =
    work.text === undefined
      ? work.pieces.filter((piece) => piece.kind === "table" && isAutomaton(piece))
      : [];
  const players = new Map(
    drawn.map(({ question }) => [
      question,
      (word: string): void => {
        setCues({ ...cues, [question]: { word } });
      },
    ]),
  );

  return (
    <>
      <section class="card question" aria-label="The question">
        {open.wording && <p class="paragraph wording">{open.wording}</p>}
        <p>
          {open.instructions.replace(arrowsAndStars, "Mark the start state and each final state.")}
        </p>
        <Figures figures={open.given} />
      </section>
      <section class="card answer" aria-label="Your answer" onKeyDown={undoKeys(undoing)}>
        <h2>Your answer</h2>
        {work.text === undefined ? (
          work.pieces.map((piece, index) => (
            <div class="piece">
              {piece.caption && <p class="caption">{piece.caption}</p>}
              {pieceView(piece, index)}
            </div>
          ))
        ) : (
          <>
            <p>This sheet was changed outside the page, so it is shown as it is.</p>
            <textarea
              {...asTyped}
              aria-label="The sheet"
              wrap="off"
              rows={sheet.split("\n").length + 1}
              value={sheet}
              onInput={(event) => {
                change({ ...work, text: event.currentTarget.value }, "text");
              }}
            />
            <button
              onClick={() => {
                change({ pieces: work.pieces });
              }}
            >
              Drop it, and go back to the tables
            </button>
          </>
        )}
        <div class="actions">
          <button class="primary" onClick={runCheck}>
            {open.isJudged ? "Check" : "Check that it can be read"}
          </button>
          {more}
          <strong class={`verdict ${marked?.verdict ?? ""}`} role="status">
            {marked && verdictText(marked, points)}
            {marked && !isCurrent && <small> before your last change</small>}
          </strong>
        </div>
        <Problem text={check?.error} />
      </section>
      {marked && !marked.isBlank && (
        <section class="card feedback" aria-label="Feedback">
          <h2>Feedback</h2>
          <Feedback
            marked={marked}
            sheet={work.text === undefined ? { task: open, file: name } : undefined}
            players={players}
          />
        </section>
      )}
    </>
  );
}

export function TaskView(props: Props): JSX.Element {
  const { value: open, error } = useReply("open", { task: props.task });
  return open ? (
    <Answering key={props.storageKey} {...props} open={open} />
  ) : (
    <Problem text={error} />
  );
}
