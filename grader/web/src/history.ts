import { load, store, useStore } from "./storage";

/** Changes in a row that have one `gesture`, as the keys that are typed into a cell, are undone together. */
export type Change<Value> = (value: Value, gesture?: string) => void;

export interface Undoing {
  undo: (() => void) | undefined;
  redo: (() => void) | undefined;
}

interface Trail<Value> {
  past: Value[];
  future: Value[];
  gesture?: string;
}

const trails = new Map<string, Trail<unknown>>();

/** A value that is stored under `key`. Its changes can be undone until the page is closed. */
export function useSaved<Value>(key: string, first: () => Value): [Value, Change<Value>, Undoing] {
  useStore();
  const trail = (trails.get(key) ?? { past: [], future: [] }) as Trail<Value>;
  trails.set(key, trail);
  const current = (): Value => load<Value>(key) ?? first();
  const change: Change<Value> = (next, gesture) => {
    if (gesture === undefined || gesture !== trail.gesture) trail.past.push(current());
    trail.future.length = 0;
    trail.gesture = gesture;
    store(key, next);
  };
  const move = (from: Value[], to: Value[]): (() => void) | undefined =>
    from.length === 0
      ? undefined
      : (): void => {
          const next = from.pop();
          if (next === undefined) return;
          to.push(current());
          trail.gesture = undefined;
          store(key, next);
        };
  return [
    current(),
    change,
    { undo: move(trail.past, trail.future), redo: move(trail.future, trail.past) },
  ];
}
