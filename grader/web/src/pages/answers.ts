// One student's homework: opening their inputs, and the zip of their answers.
import { strToU8, zipSync } from "fflate";
import { digest, fromBase64, toHex } from "../bytes";
import type { Homework, HomeworkTask, Unsealed } from "../content";
import { ask } from "../core/client";
import type { OpenTask } from "../core/protocol";
import { asSource, save, unzipped } from "../files";
import { blankWork, sheetText, type Work } from "../sheet/model";
import { load, store } from "../storage";

export interface Student {
  id: string;
  /** The text of each written task, by its id. */
  tasks: Map<string, string>;
}

/** Throws if the assignment has personal inputs, and none for this id, login or address. */
export async function studentNamed(homework: Homework, name: string): Promise<Student> {
  let own: Unsealed = { id: name.trim() };
  if (Object.keys(homework.seals).length > 0) {
    const request = { salt: homework.key, id: name };
    const seal = homework.seals[await ask("unseal", request)];
    if (seal === undefined)
      throw new Error(
        `This assignment has no inputs for “${own.id}”. Check your id, or ask your instructor.`,
      );
    own = JSON.parse(await ask("unseal", { ...request, hex: toHex(fromBase64(seal)) })) as Unsealed;
    if (!own.tasks) return studentNamed(homework, own.id);
  }
  const personal = new Map(Object.entries(own.tasks ?? {}));
  const textOf = (id: string, task = personal.get(id)): [string, string][] =>
    task === undefined ? [] : [[id, task]];
  return { id: own.id, tasks: new Map(homework.tasks.flatMap(({ id, task }) => textOf(id, task))) };
}

// By the input alone, so that work outlasts a question that the instructor has reworded.
export function workKey(homework: Homework, student: Student, id: string): string {
  const task = student.tasks.get(id) ?? "";
  const input = /^exercise: "?design-/m.test(task)
    ? (/alphabet: .*?\]/.exec(task)?.[0] ?? "")
    : task.slice(task.search(/^input:/m));
  return `homework/${homework.key}/${student.id.toLowerCase()}/${id}/${digest(input)}`;
}

/** Nothing while it is the starter, which would only compete with a file that is handed in beside the zip. */
export function codeOf(
  homework: Homework,
  student: Student,
  { id, code }: HomeworkTask,
): string | undefined {
  const text = code && load<string>(workKey(homework, student, id));
  return text === code?.starter ? undefined : text;
}

// `grade` passes over a file whose name begins with a dot.
const stateFile = ".workbook.json";

interface State {
  key: string;
  student: string;
  /** Where each state of a drawing stands, which a sheet does not say. */
  work: Record<string, Work | undefined>;
}

async function sheetOf(homework: Homework, student: Student, id: string): Promise<[string, Work]> {
  const open = await ask("open", { task: student.tasks.get(id) ?? "" });
  const work = load<Work>(workKey(homework, student, id)) ?? blankWork(open);
  return [sheetText(open, work), work];
}

export async function download(homework: Homework, student: Student): Promise<void> {
  const files: Record<string, Uint8Array> = {};
  const state: State = { key: homework.key, student: student.id, work: {} };
  for (const id of student.tasks.keys()) {
    const [sheet, work] = await sheetOf(homework, student, id);
    files[`${id}.txt`] = strToU8(sheet);
    state.work[id] = work;
  }
  for (const task of homework.tasks) {
    const code = codeOf(homework, student, task);
    if (code !== undefined) files[`${task.id}.cpp`] = strToU8(code);
  }
  save(`${student.id}.zip`, zipSync({ ...files, [stateFile]: strToU8(JSON.stringify(state)) }));
}

function parsedState(text: string | undefined): Partial<State> {
  try {
    return { ...(JSON.parse(text ?? "{}") as Partial<State>) };
  } catch {
    return {};
  }
}

const headOf = (sheet: string): string => /^(#.*\n)*/.exec(sheet)?.[0] ?? "";
const answerOf = (sheet: string): string => sheet.slice(headOf(sheet).length);

function isBlank(sheet: string, open: OpenTask): boolean {
  const bare = (text: string): string => text.replace(/#.*|[\s|-]/g, "");
  return bare(sheet) === bare(sheetText(open, blankWork(open)));
}

// The sheet is what counts. The stored tables serve only if they give just that sheet.
function workFor(open: OpenTask, sheet: string, stored: Work | undefined): Work {
  try {
    if (stored && answerOf(sheetText(open, stored)) === answerOf(sheet)) return stored;
  } catch {
    // The file was not written by this page.
  }
  return { ...blankWork(open), text: sheet };
}

/** Returns whose work it is, or nothing if they would rather keep what the browser has. */
export async function restore(
  homework: Homework,
  file: File,
  current: Student | undefined,
): Promise<Student | undefined> {
  const entries = Object.entries(await unzipped(file, (path) => /\.(txt|json|cpp)$/.test(path)));
  const entry = (name: string): string | undefined =>
    entries.find(([path]) => `/${path}`.endsWith(`/${name}`))?.[1];
  const state = parsedState(entry(stateFile));
  if (state.key !== undefined && state.key !== homework.key)
    throw new Error(`${file.name} holds the answers to another assignment.`);
  const student =
    typeof state.student === "string" ? await studentNamed(homework, state.student) : current;
  if (!student) throw new Error(`${file.name} does not say whose it is. Enter your id first.`);

  const restored = new Map<string, Work | string>();
  const differing: string[] = [];
  for (const [id, task] of student.tasks) {
    const sheet = entry(`${id}.txt`)?.replaceAll("\r", "");
    const open = await ask("open", { task });
    if (sheet === undefined || isBlank(sheet, open)) continue;
    if (state.student === undefined && ![open.head, ""].includes(headOf(sheet)))
      throw new Error(
        `${id}.txt in ${file.name} has another question than ${student.id} has here.`,
      );
    restored.set(workKey(homework, student, id), workFor(open, sheet, state.work?.[id]));
    const [own] = await sheetOf(homework, student, id);
    if (!isBlank(own, open) && answerOf(own) !== answerOf(sheet)) differing.push(id);
  }
  for (const task of homework.tasks) {
    const source = task.code && entry(`${task.id}.cpp`);
    if (source === undefined || asSource(source) === task.code?.starter) continue;
    restored.set(workKey(homework, student, task.id), asSource(source));
    if (![undefined, asSource(source)].includes(codeOf(homework, student, task)))
      differing.push(task.id);
  }
  if (restored.size === 0) throw new Error(`${file.name} holds no answer to this assignment.`);
  if (
    differing.length > 0 &&
    !confirm(
      `This browser has other answers to ${differing.join(", ")}. Replace them with those of ${file.name}?`,
    )
  )
    return undefined;
  for (const [key, work] of restored) store(key, work);
  return student;
}
