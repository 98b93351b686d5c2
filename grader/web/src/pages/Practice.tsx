// The course by week, and one of its topics.
import type { JSX } from "preact";
import { digest } from "../bytes";
import { CodeView } from "../code/CodeView";
import type { Course, Topic } from "../content";
import { useReply } from "../core/use-reply";
import { load, store, useStore } from "../storage";
import { Notices, Problem, Title, useRoute } from "../views/controls";
import { TaskDerivation } from "../views/Derivation";
import { Markdown } from "../views/Markdown";
import { TaskView } from "../views/TaskView";
import { Playground } from "./Playground";

interface Progress {
  /** The number of the input that is being worked on. */
  input: number;
  solved: number[];
  /** In percent. */
  best?: number;
  /** Whether its code has passed the thorough check. */
  isCoded?: boolean;
}

const keyOf = (topic: Topic): string => `practice/${topic.id}`;
const progressOf = (topic: Topic): Progress =>
  load<Progress>(keyOf(topic)) ?? { input: 1, solved: [] };
const isDone = (topic: Topic): boolean => progressOf(topic).solved.length > 0;

function Standing({ topic }: { topic: Topic }): JSX.Element {
  const { solved, best, isCoded } = progressOf(topic);
  const tried = best === undefined ? null : <small>best {Math.floor(best)}%</small>;
  return (
    <>
      {solved.length > 0 ? (
        <small class="good">✓ {solved.length > 1 ? `${solved.length} solved` : "solved"}</small>
      ) : (
        tried
      )}
      {isCoded && <small class="good"> ✓ in C++</small>}
    </>
  );
}

function Overview({ course, topics }: { course: Course; topics: Topic[] }): JSX.Element {
  const done = topics.filter(isDone).length;
  const next = topics.find((topic) => !isDone(topic));
  return (
    <>
      <Title>Finite automata and text search</Title>
      <p class="lead">
        Work each construction by hand, check it, and step through it where you are stuck.
        {course.kit && " Then write it in C++."} Your work stays in this browser.
      </p>
      <div class="actions">
        {next && (
          <a class="button primary" href={`#${next.id}`}>
            {done > 0 ? "Go on" : "Begin"}: {next.title}
          </a>
        )}
        <label class="progress">
          <progress max={topics.length} value={done} /> {done} of {topics.length} solved
        </label>
      </div>
      <div class="weeks">
        {course.weeks.map((week) => (
          <section class="card">
            <h2>{week.title}</h2>
            <ul class="topics">
              {week.topics.map((topic) => (
                <li>
                  <a href={`#${topic.id}`}>{topic.title}</a> <Standing topic={topic} />
                </li>
              ))}
            </ul>
          </section>
        ))}
      </div>
    </>
  );
}

function TopicPage({
  course,
  topic,
  tab,
  next,
}: {
  course: Course;
  topic: Topic;
  tab: string;
  next?: Topic;
}): JSX.Element {
  const progress = progressOf(topic);
  const exercise = course.exercises.find(({ id }) => id === topic.exercise);
  const drawn = useReply(
    "draw",
    topic.task === undefined
      ? { exercise: topic.exercise, seed: String(progress.input) }
      : undefined,
  );
  const task = topic.task ?? drawn.value;
  const tabs = {
    "": "Solve",
    read: "Read about it",
    ...(exercise?.isDesign ? {} : { steps: "Step by step" }),
    ...(exercise?.code ? { code: "Write it in C++" } : {}),
  };
  const turn = (by: number, label: string): JSX.Element => (
    <button
      onClick={() => {
        store(keyOf(topic), { ...progress, input: progress.input + by });
      }}
    >
      {label}
    </button>
  );

  const body = (): JSX.Element => {
    if (tab === "read") return <Markdown text={exercise?.text ?? ""} />;
    if (tab === "code" && exercise?.code) {
      return (
        <CodeView
          task={exercise.code}
          kit={course.kit}
          storageKey={`${keyOf(topic)}/code`}
          onChecked={({ choice, marked }) => {
            if (choice.isThorough && marked.verdict === "passed")
              store(keyOf(topic), { ...progressOf(topic), isCoded: true });
          }}
        />
      );
    }
    if (task === undefined) return <Problem text={drawn.error} />;
    if (tab === "steps") return <TaskDerivation exercise={topic.exercise} task={task} />;
    return (
      <TaskView
        id={topic.id}
        task={task}
        points={100}
        storageKey={`${keyOf(topic)}/${digest(task)}`}
        more={
          topic.task === undefined ? (
            <>
              {progress.input > 1 && turn(-1, "The input before")}
              {turn(1, "Another input")}
            </>
          ) : undefined
        }
        onMarked={({ verdict, score, isBlank }) => {
          const now = progressOf(topic);
          const solved =
            verdict === "passed" ? [...new Set(now.solved).add(progress.input)] : now.solved;
          if (!isBlank)
            store(keyOf(topic), { ...now, solved, best: Math.max(now.best ?? 0, score ?? 0) });
        }}
      />
    );
  };
  return (
    <>
      <Title>{topic.title}</Title>
      <nav class="tabs" aria-label="This topic">
        {Object.entries(tabs).map(([name, label]) => (
          <a href={`#${topic.id}/${name}`} aria-current={name === tab ? "page" : undefined}>
            {label}
          </a>
        ))}
        <Standing topic={topic} />
      </nav>
      {body()}
      {next && (
        <p class="onward">
          <a href={`#${next.id}`}>Next: {next.title} →</a>
        </p>
      )}
    </>
  );
}

export function Practice({ course }: { course: Course }): JSX.Element {
  useStore();
  const [page = "", tab = ""] = useRoute();
  const topics = course.weeks.flatMap((week) => week.topics);
  const index = topics.findIndex(({ id }) => id === page);
  const topic = topics[index];
  return (
    <>
      <header>
        <a class="brand" href="#">
          Trellis
        </a>
        <nav aria-label="The workbook">
          <a href="#" aria-current={page === "" ? "page" : undefined}>
            Course
          </a>
          <a href="#playground" aria-current={page === "playground" ? "page" : undefined}>
            Playground
          </a>
        </nav>
      </header>
      <main>
        <Notices />
        {page === "playground" ? (
          <Playground course={course} />
        ) : topic ? (
          <TopicPage
            key={topic.id}
            course={course}
            topic={topic}
            tab={tab}
            next={topics[index + 1]}
          />
        ) : (
          <Overview course={course} topics={topics} />
        )}
      </main>
    </>
  );
}
