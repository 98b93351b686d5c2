import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { judge, messageOf } from "../core/client";
import type { Undoing } from "../history";
import { cannotSave } from "../storage";
import { useWatched } from "../watched";

export function FileButton({
  label,
  open,
}: {
  label: string;
  open: (file: File) => void;
}): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        {label}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ currentTarget: field }) => {
          const file = field.files?.[0];
          if (file) open(file);
          field.value = "";
        }}
      />
    </>
  );
}

export function Problem({ text }: { text: string | undefined }): JSX.Element | null {
  return text ? (
    <p class="problem" role="alert">
      {text}
    </p>
  ) : null;
}

/** The page's heading. It takes the focus when another page is opened, so that a screen reader says so. */
export function Title({ children }: { children: string }): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    document.title = `${children} · Trellis`;
    heading.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [children]);
  return (
    <h1 ref={heading} tabindex={-1}>
      {children}
    </h1>
  );
}

/** What stands above every page: that work cannot be saved, and that the core takes long. */
export function Notices(): JSX.Element {
  const request = useWatched(judge.busyWith);
  const [slow, setSlow] = useState<object>();
  useEffect(() => {
    const timer = setTimeout(() => {
      setSlow(request);
    }, 700);
    return (): void => {
      clearTimeout(timer);
    };
  }, [request]);
  return (
    <>
      {useWatched(cannotSave) && (
        <Problem text="This browser does not let the page save your work. It is lost when you close the page, unless you download it." />
      )}
      {request && request === slow && (
        <p class="busy" role="status">
          Working…{" "}
          <button
            onClick={() => {
              judge.stop("Stopped.");
            }}
          >
            Stop
          </button>
        </p>
      )}
    </>
  );
}

/** Ctrl+Z and Ctrl+Y, or the same with ⌘. */
export function undoKeys({ undo, redo }: Undoing): (event: KeyboardEvent) => void {
  return (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key)) return;
    event.preventDefault();
    (key === "y" || event.shiftKey ? redo : undo)?.();
  };
}

export function useRoute(): string[] {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const follow = (): void => {
      setHash(location.hash);
    };
    addEventListener("hashchange", follow);
    return (): void => {
      removeEventListener("hashchange", follow);
    };
  }, []);
  return hash.slice(1).split("/");
}

/** What has gone wrong with the last piece of work, or what that had to say; and how to begin one. */
export function useAttempt(): [string, (work: Promise<unknown>) => void] {
  const [message, setMessage] = useState("");
  const attempt = (work: Promise<unknown>): void => {
    setMessage("");
    work.then(
      (said) => {
        if (typeof said === "string") setMessage(said);
      },
      (error: unknown) => {
        setMessage(messageOf(error));
      },
    );
  };
  return [message, attempt];
}
