// What `trellis workbook` and `trellis handout` put into the page.

export interface Topic {
  id: string;
  title: string;
  exercise: string;
  /** A task of the bank has just this one, and any other draws its own. */
  task?: string;
}

export interface CodeTask {
  id: string;
  exercise: string;
  /** In Markdown. */
  text: string;
  /** The texts of its exercise.yaml, its header, its starter and its sample.yaml. */
  settings: string;
  header: string;
  starter: string;
  samples: string;
  sampleNames: string[];
  /** Of a custom exercise: the text of its recorded.yaml. */
  recording?: string;
}

export interface Course {
  kind: "practice";
  weeks: { title: string; topics: Topic[] }[];
  exercises: { id: string; title: string; text: string; isDesign: boolean; code?: CodeTask }[];
  /** The text of kit.hpp, or "" if there is no code. */
  kit: string;
}

export interface HomeworkTask {
  id: string;
  title: string;
  points: number;
  isBonus: boolean;

  question: string;
  /** Of a written task that is the same for all. */
  task?: string;
  code?: CodeTask;
}

export interface Homework {
  kind: "homework";
  title: string;
  due: string;
  /** It tells assignments apart, and salts the seals. */
  key: string;
  tasks: HomeworkTask[];
  /** The text of kit.hpp, or "" if there is no code. */
  kit: string;
  /** In base64 by their labels; none if there are no personal inputs. */
  seals: Record<string, string>;
}

/** What a seal holds. That of a login or an e-mail address has the id alone. */
export interface Unsealed {
  id: string;
  tasks?: Record<string, string>;
}
