import { useEffect, useState } from "preact/hooks";

/** A value outside any component, whose changes components follow. */
export class Watched<Value> {
  private readonly watchers = new Set<() => void>();

  constructor(public value: Value) {}

  set(value: Value): void {
    this.value = value;
    for (const watcher of this.watchers) watcher();
  }

  /** Returns what ends the watch. */
  watch(watcher: () => void): () => void {
    this.watchers.add(watcher);
    return () => this.watchers.delete(watcher);
  }
}

export function useWatched<Value>(watched: Watched<Value>): Value {
  const [value, setValue] = useState(watched.value);
  useEffect(() => {
    const follow = (): void => {
      setValue(watched.value);
    };
    follow();
    return watched.watch(follow);
  }, [watched]);
  return value;
}
