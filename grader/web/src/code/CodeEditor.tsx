import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { cpp } from "@codemirror/lang-cpp";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { Transaction } from "@codemirror/state";
import { drawSelection, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";

export interface Fault {
  line: number;
  message: string;
}

interface Props {
  name: string;
  text: string;
  change: (text: string) => void;
  check: () => void;
  /** They are marked when this is another list, and move with their lines from then on. */
  faults: Fault[];
  /** The cursor goes there when this is another object. */
  shown: Fault | undefined;
}

export function CodeEditor(props: Props): JSX.Element {
  const { name, text, faults, shown } = props;
  const place = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(undefined);
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    const runCheck = (): boolean => {
      latest.current.check();
      return true;
    };
    const view = new EditorView({
      doc: text,
      parent: place.current ?? undefined,
      extensions: [
        lineNumbers(),
        lintGutter(),
        history(),
        drawSelection(),
        indentOnInput(),
        bracketMatching(),
        cpp(),
        syntaxHighlighting(classHighlighter),
        keymap.of([
          { key: "Mod-Enter", run: runCheck },
          ...defaultKeymap,
          ...historyKeymap,
          indentWithTab,
        ]),
        EditorView.contentAttributes.of({ "aria-label": name, tabindex: "0" }),
        EditorView.updateListener.of(({ transactions, state }) => {
          if (transactions.some((each) => each.docChanged && !each.annotation(Transaction.remote)))
            latest.current.change(state.doc.toString());
        }),
      ],
    });
    editor.current = view;
    return (): void => {
      view.destroy();
    };
  }, []);

  // From a file, or from another tab.
  useLayoutEffect(() => {
    const view = editor.current;
    if (!view || view.state.doc.toString() === text) return;
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: text },
      annotations: Transaction.remote.of(true),
    });
  }, [text]);

  useEffect(() => {
    const view = editor.current;
    if (!view) return;
    const { doc } = view.state;
    const marks = faults.map(({ line, message }) => {
      const { from, to, text: code } = doc.line(Math.min(line, doc.lines));
      return {
        from: from + code.length - code.trimStart().length,
        to,
        message,
        severity: "error" as const,
      };
    });
    view.dispatch(setDiagnostics(view.state, marks));
  }, [faults]);

  useEffect(() => {
    const view = editor.current;
    if (!view || !shown) return;
    const { doc } = view.state;
    const anchor = doc.line(Math.min(shown.line, doc.lines)).to;
    view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: "center" }),
    });
    view.focus();
  }, [shown]);

  return <div class="code" ref={place} />;
}
