import type { EditorView } from "@codemirror/view";
import { useEffect, useRef, useState } from "react";
import { STARTER } from "../../planners/custom/starter.ts";
import { change } from "../run/actions.ts";
import { download } from "../sharing/download.ts";
import { recall, remember } from "../storage.ts";
import { useStore } from "../store.ts";
import { createCodeView, markFault, replaceCode } from "./codeView.ts";
import { trust } from "./consent.ts";
import { Scorecard } from "./Scorecard.tsx";

const stored = recall("draft");
/** Also kept here, for a browser that has no storage. */
let draft = typeof stored === "string" ? stored : STARTER;

function runDraft(): void {
  trust(draft);
  change({ code: draft.trim() === "" ? " " : draft, planner: "custom" });
}

export default function Editor() {
  const holder = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const [code, setCode] = useState(draft);
  const fault = useStore((state) => state.fault);
  const running = useStore(({ scenario }) => scenario.code);
  /** The run has code that did not come from this editor. */
  const [arrived] = useState(() => (running && running !== draft ? running : null));
  useEffect(() => {
    const keep = (edited: string) => {
      draft = edited;
      remember("draft", edited);
      setCode(edited);
    };
    view.current = createCodeView(holder.current as HTMLElement, draft, keep, runDraft);
    return () => view.current?.destroy();
  }, []);
  useEffect(() => {
    if (view.current) markFault(view.current, running === draft ? fault : null);
  }, [fault, running]);
  const replace = (wanted: string) => () => view.current && replaceCode(view.current, wanted);
  return (
    <>
      <div className="buttons toolbar">
        <button type="button" className="primary" title="Ctrl+Enter" onClick={runDraft}>
          Run my planner
        </button>
        <button type="button" onClick={() => download("planner", "js", new Blob([draft]))}>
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
      </div>
      <div className="drawer-body beside">
        <div ref={holder} className="code" />
        <div className="about scrolls">
          {fault && <p className="problem">{fault}</p>}
          {code === STARTER && (
            <p>
              This is the baseline planner: run it, and it misses its goal on a swaying deck. Find <code>fromDeck</code>{" "}
              near the end, and mend it until its score matches that of drs.
            </p>
          )}
          <Scorecard code={code} />
        </div>
      </div>
    </>
  );
}
