// What `trellis workbook` and `trellis handout` put into the page.

export interface Topic {
  id: string;
  title: string;
  exercise: string;
  /** A task of the bank has just this one, and any other draws its own. */
  task?: string;
}

export interface Course {
  kind: "practice";
  weeks: { title: string; topics: Topic[] }[];
  exercises: { id: string; title: string; text: string; isDesign: boolean }[];
}

export interface HomeworkTask {
  id: string;
  title: string;
  points: number;
  isBonus: boolean;
  /** How it is answered: on this page, in C++, or as the instructor says. */
  answer: "written" | "code" | "manual";
  question: string;
  /** Of a written task that is the same for all. */
  task?: string;
}

export interface Homework {
  kind: "homework";
  title: string;
  due: string;
  /** It tells assignments apart, and salts the seals. */
  key: string;
  tasks: HomeworkTask[];
  /** In base64 by their labels; none if there are no personal inputs. */
  seals: Record<string, string>;
}

/** What a seal holds. That of a login or an e-mail address has the id alone. */
export interface Unsealed {
  id: string;
  tasks?: Record<string, string>;
}
