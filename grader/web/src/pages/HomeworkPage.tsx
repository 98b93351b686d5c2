// An assignment: the same page for the whole class.
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { codeVerdict, CodeView } from "../code/CodeView";
import type { Homework, HomeworkTask } from "../content";
import { useReply } from "../core/use-reply";
import { asTyped } from "../sheet/TableInput";
import { sheetText, type Work } from "../sheet/model";
import { load, store, useStore } from "../storage";
import { FileButton, Notices, Problem, Title, useRoute, useAttempt } from "../views/controls";
import { TaskDerivation } from "../views/Derivation";
import { verdictText } from "../views/Feedback";
import { Markdown } from "../views/Markdown";
import { TaskView } from "../views/TaskView";
import { codeOf, download, restore, type Student, studentNamed, workKey } from "./answers";

interface Place {
  homework: Homework;
  student: Student;
  task: HomeworkTask;
}

const pointsText = ({ points, isBonus }: HomeworkTask): string =>
  `${points}${isBonus ? " bonus" : ""} ${points === 1 ? "point" : "points"}`;

function Standing({ homework, student, task }: Place): JSX.Element {
  const text = student.tasks.get(task.id);
  const key = workKey(homework, student, task.id);
  const work = text === undefined ? undefined : load<Work>(key);
  const { value: open } = useReply("open", work && text !== undefined ? { task: text } : undefined);
  const checked = load<{ sheet: string; verdict: string }>(`${key}/checked`);
  const code = codeOf(homework, student, task);
  if (text === undefined && !task.code) return <>Hand this in beside the zip</>;
  if (!work && code === undefined) return <>Not begun</>;
  const answer = code ?? (open && work && sheetText(open, work));
  return <>{checked && checked.sheet === answer ? checked.verdict : "Begun, and not checked"}</>;
}

function TaskPage({ homework, student, task, tab }: Place & { tab: string }): JSX.Element {
  const text = student.tasks.get(task.id);
  const key = workKey(homework, student, task.id);
  const { value: open } = useReply("open", text === undefined ? undefined : { task: text });
  const next = homework.tasks[homework.tasks.indexOf(task) + 1];
  const tabs = {
    "": "Solve",
    ...(task.code ? { read: "Read about it" } : {}),
    ...(open?.hasSteps ? { steps: "Step by step" } : {}),
  };
  const body = (): JSX.Element => {
    if (task.code && tab === "read") return <Markdown text={task.code.text} />;
    if (task.code) {
      return (
        <CodeView
          key={key}
          task={task.code}
          kit={homework.kit}
          storageKey={key}
          onChecked={(check) => {
            if (!check.choice.only)
              store(`${key}/checked`, { sheet: check.text, verdict: codeVerdict(check) });
          }}
        />
      );
    }

    if (text === undefined) {
      return (
        <section class="card">
          <p class="paragraph">{task.question}</p>
          <p>
            This task is not answered on this page.{" "}
            <Standing homework={homework} student={student} task={task} />.
          </p>
        </section>
      );
    }
    if (tab === "steps" && open?.hasSteps)
      return <TaskDerivation exercise={open.exercise} task={text} />;
    return (
      <TaskView
        id={task.id}
        task={text}
        points={task.points}
        storageKey={key}
        onMarked={(marked, sheet) => {
          store(`${key}/checked`, { sheet, verdict: verdictText(marked, task.points) });
        }}
      />
    );
  };
  return (
    <>
      <Title>{`${task.id}: ${task.title}`}</Title>
      <nav class="tabs" aria-label="This task">
        <a href="#">← All tasks</a>
        {Object.entries(tabs).map(([name, label]) => (
          <a
            href={name ? `#${task.id}/${name}` : `#${task.id}`}
            aria-current={name === tab ? "page" : undefined}
          >
            {label}
          </a>
        ))}
        <small>{pointsText(task)}</small>
      </nav>
      {body()}
      <p class="onward">
        {next ? <a href={`#${next.id}`}>Next: {next.id} →</a> : <a href="#">To the download →</a>}
      </p>
    </>
  );
}

function TaskList({
  homework,
  student,
}: {
  homework: Homework;
  student: Student | undefined;
}): JSX.Element {
  return (
    <ul class="card tasks">
      {homework.tasks.map((task) => (
        <li>
          <span>
            {student ? <a href={`#${task.id}`}>{task.id}</a> : task.id} <small>{task.title}</small>
          </span>
          <span>{pointsText(task)}</span>
          <span>{student && <Standing homework={homework} student={student} task={task} />}</span>
        </li>
      ))}
    </ul>
  );
}

export function HomeworkPage({ homework }: { homework: Homework }): JSX.Element {
  useStore();
  const [page, tab = ""] = useRoute();
  const [student, setStudent] = useState<Student>();
  const [typed, setTyped] = useState("");
  const [error, attempt] = useAttempt();
  const lastKey = `homework/${homework.key}/last`;
  const become = (next: Student | undefined): void => {
    setStudent(next);
    store(lastKey, next?.id ?? "");
  };
  useEffect(() => {
    const last = load<string>(lastKey);
    if (last) attempt(studentNamed(homework, last).then(setStudent));
  }, []);

  const task = homework.tasks.find(({ id }) => id === page);
  const points =
    Math.round(
      100 * homework.tasks.reduce((sum, each) => sum + (each.isBonus ? 0 : each.points), 0),
    ) / 100;
  const opener = (
    <FileButton
      label="Open my answers"
      open={(file) => {
        attempt(
          restore(homework, file, student).then((owner) => {
            become(owner ?? student);
          }),
        );
      }}
    />
  );
  return (
    <>
      <header>
        <a class="brand" href="#">
          {homework.title}
        </a>
        {student && (
          <div class="together">
            <span>{student.id}</span>
            <button
              class="primary"
              onClick={() => {
                attempt(download(homework, student));
              }}
            >
              Download my answers
            </button>
          </div>
        )}
      </header>
      <main>
        <Notices />
        <Problem text={error} />
        {student && task ? (
          <TaskPage homework={homework} student={student} task={task} tab={tab} />
        ) : (
          <>
            <Title>{homework.title}</Title>
            <p class="lead">
              {points} points{homework.due && `, due ${homework.due}`}. This page hands nothing in:
              download your answers, and upload that zip to the course.
            </p>
            {student ? (
              <div class="actions">
                {opener}
                <button
                  onClick={() => {
                    become(undefined);
                  }}
                >
                  I am not {student.id}
                </button>
              </div>
            ) : (
              <form
                class="card actions"
                onSubmit={(event) => {
                  event.preventDefault();
                  attempt(studentNamed(homework, typed).then(become));
                }}
              >
                <label>
                  Your id{" "}
                  <input
                    type="text"
                    {...asTyped}
                    required
                    pattern=".*\S.*"
                    value={typed}
                    onInput={(event) => {
                      setTyped(event.currentTarget.value);
                    }}
                  />
                </label>
                <button class="primary">Begin</button>
                {opener}
              </form>
            )}
            <TaskList homework={homework} student={student} />
          </>
        )}
      </main>
    </>
  );
}
