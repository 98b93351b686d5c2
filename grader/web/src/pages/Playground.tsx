// Two languages to draw or type, to compare, and to put through any construction.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Editor } from "../automaton/Editor";
import { tableFrom } from "../automaton/exchange";
import { asFile, graphOf, plainName, withColumns } from "../automaton/graph";
import type { Cue } from "../automaton/Runner";
import type { Course } from "../content";
import { ask } from "../core/client";
import type { InputField, NamedText } from "../core/protocol";
import { useReply } from "../core/use-reply";
import { type Change, type Undoing, useSaved } from "../history";
import type { Table } from "../sheet/model";
import { asTyped } from "../sheet/TableInput";
import { Problem, Title, undoKeys, useAttempt } from "../views/controls";
import { Derivation } from "../views/Derivation";

interface Language {
  isRegex: boolean;
  regex: string;
  table: Table;
}

const blank = (isRegex: boolean): Language => ({
  isRegex,
  regex: "",
  table: { kind: "table", corner: "δ", columns: ["a", "b", "ε"], rows: [] },
});
const isBlank = (language: Language): boolean =>
  language.isRegex ? language.regex.trim() === "" : graphOf(language.table).states.length === 0;
const fileOf = (language: Language, name: string): NamedText =>
  language.isRegex ? { name, text: `regex: ${language.regex}\n` } : asFile(language.table, name);

interface PanelProps {
  name: string;
  saved: [Language, Change<Language>, Undoing];
  cue: Cue | undefined;
}

function Panel({ name, saved: [language, change, undoing], cue }: PanelProps): JSX.Element {
  const { table } = language;
  const [error, attempt] = useAttempt();
  const symbols = table.columns.filter((column) => !["ε", "other"].includes(column));
  const setSymbols = (text: string): void => {
    const typed = [...new Set(text.replace(/[\s,ε]/g, ""))].map((symbol) =>
      /[\p{L}\p{N}]/u.test(symbol) ? symbol : `"${symbol.replace(/["\\]/, "$&$&")}"`,
    );
    change({
      ...language,
      table: withColumns(table, [
        ...typed,
        ...table.columns.filter((column) => column === "other"),
        "ε",
      ]),
    });
  };
  const draw = async (): Promise<void> => {
    change({
      ...language,
      isRegex: false,
      table: await tableFrom((await ask("read", fileOf(language, name))).table),
    });
  };
  return (
    <section class="card" aria-label={`Language ${name}`} onKeyDown={undoKeys(undoing)}>
      <div class="toolbar">
        <h2>{name}</h2>
        <button
          aria-pressed={!language.isRegex}
          onClick={() => {
            change({ ...language, isRegex: false });
          }}
        >
          Automaton
        </button>
        <button
          aria-pressed={language.isRegex}
          onClick={() => {
            change({ ...language, isRegex: true });
          }}
        >
          Regex
        </button>
        {!language.isRegex && (
          <label>
            Symbols{" "}
            <input
              type="text"
              {...asTyped}
              size={8}
              value={symbols.map(plainName).join(" ")}
              onChange={(event) => {
                setSymbols(event.currentTarget.value);
              }}
            />
          </label>
        )}
      </div>
      {language.isRegex ? (
        <div class="lines">
          <label>
            <span class="key">regex</span>
            <input
              type="text"
              {...asTyped}
              placeholder="(a+b)*ab"
              value={language.regex}
              onInput={(event) => {
                change({ ...language, regex: event.currentTarget.value }, "regex");
              }}
            />
          </label>
          <button
            disabled={isBlank(language)}
            onClick={() => {
              attempt(draw());
            }}
          >
            Draw its ε-NFA
          </button>
          <Problem text={error} />
        </div>
      ) : (
        <Editor
          table={table}
          label={`automaton ${name}`}
          undoing={undoing}
          cue={cue}
          hasFreeAlphabet
          change={(next, gesture) => {
            change({ ...language, table: next }, gesture);
          }}
        />
      )}
    </section>
  );
}

function Comparison({
  a,
  b,
  play,
}: {
  a: Language;
  b: Language;
  play: (word: string) => void;
}): JSX.Element {
  const request = { a: fileOf(a, "A"), b: fileOf(b, "B") };
  const [asked, setAsked] = useState("");
  const { value, error } = useReply(
    "compare",
    asked === JSON.stringify(request) ? request : undefined,
  );
  const word = value?.witness ?? undefined;
  const [has, lacks] = value?.isInFirst ? ["A", "B"] : ["B", "A"];
  return (
    <section class="card" aria-label="Comparison">
      <div class="actions">
        <button
          class="primary"
          disabled={isBlank(a) || isBlank(b)}
          onClick={() => {
            setAsked(JSON.stringify(request));
          }}
        >
          Compare A and B
        </button>
        <strong role="status">
          {value &&
            (word === undefined
              ? "They have the same language."
              : `${has} has ${word === "" ? "the empty word" : `“${word}”`}, and ${lacks} does not. No shorter word tells them apart.`)}
        </strong>
        {word !== undefined && !(a.isRegex && b.isRegex) && (
          <button
            onClick={() => {
              play(word);
            }}
          >
            Play it
          </button>
        )}
      </div>
      {value?.notes.map((note) => (
        <p>{note}</p>
      ))}
      <Problem text={error} />
    </section>
  );
}

// The construction's first practice input, with A and B in place of its automata or its regex.
function inputFor(fields: InputField[], languages: Language[]): InputField[] {
  const given = languages.filter((language) => !isBlank(language));
  const regex = given.find(({ isRegex }) => isRegex);
  const automata = given.map((language) => fileOf(language, "").text);
  const isOwnRegex = regex !== undefined && fields.some(({ key }) => key === "regex");
  return fields
    .filter(({ key }) => !isOwnRegex || key !== "alphabet")
    .map((field) => {
      if (field.kind === "automaton") return { ...field, text: automata.shift() ?? field.text };
      return isOwnRegex && field.key === "regex" ? { ...field, text: regex.regex } : field;
    });
}

export function Playground({ course }: { course: Course }): JSX.Element {
  const savedA = useSaved("playground/a", () => blank(false));
  const savedB = useSaved("playground/b", () => blank(true));
  const [[a], [b, changeB]] = [savedA, savedB];
  const [cue, setCue] = useState<Cue>();
  const [exercise, setExercise] = useState("subset-construction");
  const [applied, setApplied] = useState<{ exercise: string; fields: InputField[] }>();
  const [error, attempt] = useAttempt();
  const apply = async (): Promise<void> => {
    const fields = await ask("fields", { task: await ask("draw", { exercise, seed: "1" }) });
    setApplied({ exercise, fields: inputFor(fields, [a, b]) });
  };
  const take = async (table: string): Promise<void> => {
    changeB({ ...b, isRegex: false, table: await tableFrom(table) });
  };
  return (
    <>
      <Title>Playground</Title>
      <Panel name="A" saved={savedA} cue={cue} />
      <Panel name="B" saved={savedB} cue={cue} />
      <Comparison
        a={a}
        b={b}
        play={(word) => {
          setCue({ word });
        }}
      />
      <section class="card" aria-label="Constructions">
        <div class="actions">
          <select
            aria-label="Construction"
            value={exercise}
            onChange={(event) => {
              setExercise(event.currentTarget.value);
            }}
          >
            {course.exercises
              .filter(({ isDesign }) => !isDesign)
              .map(({ id, title }) => (
                <option value={id}>{title}</option>
              ))}
          </select>
          <button
            class="primary"
            onClick={() => {
              attempt(apply());
            }}
          >
            Apply
          </button>
        </div>
        <Problem text={error} />
      </section>
      {applied && (
        <Derivation
          key={JSON.stringify(applied)}
          exercise={applied.exercise}
          first={applied.fields}
          isInputOpen
          take={(table) => {
            attempt(take(table));
          }}
        />
      )}
    </>
  );
}
