import { useEffect, useState } from "preact/hooks";
import { ask, messageOf } from "./client";
import type { Asks } from "./protocol";

export interface Outcome<Value> {
  value?: Value;
  error?: string;
}

/** The reply to just this request: nothing while it is worked out, or if there is no request. */
export function useReply<Name extends keyof Asks>(
  name: Name,
  request: Asks[Name][0] | undefined,
): Outcome<Asks[Name][1]> {
  const key = JSON.stringify(request);
  const [last, setLast] = useState<Outcome<Asks[Name][1]> & { key?: string }>({});
  useEffect(() => {
    let isWanted = true;
    if (request) {
      ask(name, request).then(
        (value) => {
          if (isWanted) setLast({ key, value });
        },
        (error: unknown) => {
          if (isWanted) setLast({ key, error: messageOf(error) });
        },
      );
    }
    return (): void => {
      isWanted = false;
    };
  }, [name, key]);
  return request && last.key === key ? last : {};
}
