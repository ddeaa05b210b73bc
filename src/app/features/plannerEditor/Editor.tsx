import type { EditorView } from "@codemirror/view";
import { useCallback, useEffect, useRef, useState } from "react";
import { STARTER } from "../../../control/stepping/planners/custom/starter.ts";
import { download } from "../../browser/download.ts";
import { keepDraft, otherTabsDraft, readDraft } from "../../browser/draft.ts";
import { usePlayback, usePlayground, useWork } from "../../kit/context.ts";
import { Console } from "./Console.tsx";
import { createCodeView, markFault, replaceCode } from "./codeView.ts";
import { Scorecard } from "./Scorecard.tsx";

export default function Editor() {
  const { commands } = usePlayground();
  const holder = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const [code, setCode] = useState(readDraft);
  const [isKept, setKept] = useState(true);
  const fault = usePlayback((state) => state.fault);
  const running = useWork(({ walk }) => walk.scenario.code);
  /** The run has code that did not come from this editor. */
  const [arrived] = useState(() => (running && running !== code ? running : null));
  const [elsewhere] = useState(otherTabsDraft);
  const runDraft = useCallback(() => commands.runCode(readDraft()), [commands]);
  useEffect(() => {
    const keep = (edited: string) => {
      setKept(keepDraft(edited));
      setCode(edited);
    };
    view.current = createCodeView(holder.current as HTMLElement, readDraft(), keep, runDraft);
    return () => view.current?.destroy();
  }, [runDraft]);
  useEffect(() => {
    if (view.current) markFault(view.current, running === readDraft() ? fault : null);
  }, [fault, running]);
  const replace = (wanted: string) => () => view.current && replaceCode(view.current, wanted);
  return (
    <>
      <div className="buttons toolbar">
        <button type="button" className="primary" title="Ctrl+Enter" onClick={runDraft}>
          Run my planner
        </button>
        <button type="button" onClick={() => download("planner", "js", new Blob([code]))}>
          Save as a file
        </button>
        <button type="button" title="Ctrl+Z undoes this" onClick={replace(STARTER)}>
          Start again
        </button>
        {arrived && arrived !== code && (
          <button type="button" title="Ctrl+Z undoes this" onClick={replace(arrived)}>
            Edit this run's code
          </button>
        )}
        {elsewhere && elsewhere !== code && (
          <button type="button" title="Ctrl+Z undoes this" onClick={replace(elsewhere)}>
            Edit another tab's code
          </button>
        )}
      </div>
      <div className="drawer-body beside">
        <div ref={holder} className="code" />
        <div className="about scrolls">
          {fault && <p className="problem">{fault}</p>}
          <Console />
          {!isKept && <p className="problem">This browser's storage is full or blocked. Save your code as a file.</p>}
          {code === STARTER && (
            <p>
              This is the baseline planner: run it, and it misses its goal on a swaying deck. Set <code>seesDeck</code>{" "}
              to true, and allow for the deck until its score matches that of drs. What you give to{" "}
              <code>console.log</code> shows here.
            </p>
          )}
          <Scorecard code={code} />
        </div>
      </div>
    </>
  );
}
