import { ChevronRight, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { IconButton } from "../../kit/controls/IconButton.tsx";

interface Props {
  kind: "fall" | "other-fall" | "doubt";
  headline: string;
  /** It follows the headline as far as there is room, and is whole once the line is unfolded. */
  detail: string;
  action?: ReactNode;
  /** More to unfold. It exists only while it is unfolded. */
  children?: ReactNode;
}

/** One line about the run, under the picture. It unfolds, and it can be closed. */
export function StatusLine({ kind, headline, detail, action, children }: Props) {
  const [state, setState] = useState<"folded" | "open" | "closed">("folded");
  if (state === "closed") return null;
  const isOpen = state === "open";
  return (
    <div className={`status ${kind}`} role={kind === "doubt" ? "status" : "alert"}>
      <button
        type="button"
        className="gist"
        aria-expanded={isOpen}
        onClick={() => setState(isOpen ? "folded" : "open")}
      >
        <ChevronRight size={14} aria-hidden />
        <span>
          <strong>{headline}</strong> {!isOpen && detail}
        </span>
      </button>
      {action}
      <IconButton icon={X} label="Close this message" onClick={() => setState("closed")} />
      {isOpen && (
        <div className="unfolded" aria-live="off">
          <p>{detail}</p>
          {children}
        </div>
      )}
    </div>
  );
}
