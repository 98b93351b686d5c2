// Work is kept in the browser on each change. Where that fails it is kept until the page is closed.
import { useEffect, useState } from "preact/hooks";
import { Watched } from "./watched";

const prefix = "trellis/1/";
const unsaved = new Map<string, string>();
const changes = new Watched(0);

export const cannotSave = new Watched(false);

// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the caller knows what it has stored
export function load<Value>(key: string): Value | undefined {
  try {
    const text = unsaved.get(key) ?? localStorage.getItem(prefix + key);
    return text === null ? undefined : (JSON.parse(text) as Value);
  } catch {
    return undefined;
  }
}

export function store(key: string, value: unknown): void {
  const text = JSON.stringify(value);
  try {
    localStorage.setItem(prefix + key, text);
    unsaved.delete(key);
  } catch {
    unsaved.set(key, text);
  }
  cannotSave.set(unsaved.size > 0);
  changes.set(changes.value + 1);
}

/** Draws the component anew after any change, also one in another tab. */
export function useStore(): void {
  const [, setSeen] = useState(0);
  useEffect(
    () =>
      changes.watch(() => {
        setSeen(changes.value);
      }),
    [],
  );
}

export function watchStorage(): void {
  store("tried", true);
  addEventListener("storage", () => {
    changes.set(changes.value + 1);
  });
  addEventListener("beforeunload", (event) => {
    if ([...unsaved.keys()].some((key) => key !== "tried")) event.preventDefault();
  });
}
