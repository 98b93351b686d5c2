import type { JSX } from "preact";
import type { Block, Marked, MarkedPart, OpenTask } from "../core/protocol";
import { Blocks } from "./Blocks";

export const scoreText = (score: number, points: number): string => `${score} of ${points}`;

export function verdictText(marked: Marked, points: number): string {
  if (marked.isBlank) return "Nothing is filled in yet";
  if (marked.verdict === "passed") return `Right: ${scoreText(points, points)}`;
  if (marked.score !== null)
    return `${marked.verdict === "unreadable" ? "Not all of it can be read" : "Not right yet"}: ${scoreText(marked.score, points)}`;
  return marked.verdict === "readable"
    ? "It can be read. It is marked when you hand it in"
    : "It cannot be read";
}

// The page has the question above the answer, and marks the lines in place.
function forThePage(blocks: Block[], task: OpenTask, file: string): Block[] {
  const isQuestion = (block: Block): boolean =>
    block.kind === "figures"
      ? (block.figures[0]?.caption.startsWith("The input") ?? false)
      : block.text === task.wording;
  const place = new RegExp(`^${file.replace(".", "\\.")}(:\\d+)?: `, "gm");
  // Any other first word may be a symbol or a state.
  const opening = /^(the|no|this|there|it|its|your|row|state|undefined|duplicate)\b/gm;
  const reworded = (text: string): string =>
    text
      .replace(place, "")
      .replace(opening, (word) => word.charAt(0).toUpperCase() + word.slice(1));
  return blocks
    .filter((block) => !isQuestion(block))
    .map((block) =>
      block.kind === "paragraph" ? { ...block, text: reworded(block.text) } : block,
    );
}

interface Props {
  marked: Marked;
  /** If the answer is in the page's tables, so that the sheet's lines are not to be named. */
  sheet?: { task: OpenTask; file: string };
  /** For each question that has a drawing. */
  players?: Map<string, (word: string) => void>;
}

export function Feedback({ marked, sheet, players }: Props): JSX.Element {
  const shown = (blocks: Block[]): JSX.Element => (
    <Blocks blocks={sheet ? forThePage(blocks, sheet.task, sheet.file) : blocks} />
  );
  const partView = ({
    name,
    verdict,
    started,
    tally,
    blocks,
    misjudged,
  }: MarkedPart): JSX.Element => {
    const isFine = started && ["passed", "readable"].includes(verdict);
    const play = players?.get(name);
    return (
      <div class="part">
        <h3>
          <span
            class={isFine ? "good" : "bad"}
            role="img"
            aria-label={isFine ? "fine" : "not fine"}
          >
            {isFine ? "✓" : "✗"}
          </span>{" "}
          {name} <small>{tally}</small>
        </h3>
        {misjudged !== null && play && (
          <button
            class="primary"
            onClick={() => {
              play(misjudged);
            }}
          >
            Play {misjudged === "" ? "the empty word" : `“${misjudged}”`} on your drawing
          </button>
        )}
        {shown(blocks)}
      </div>
    );
  };
  return (
    <>
      {shown(marked.blocks)}
      {marked.parts.map(partView)}
    </>
  );
}
