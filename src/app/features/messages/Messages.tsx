import { X } from "lucide-react";
import { useEffect } from "react";
import { usePlayback, usePlayground, useView } from "../../kit/context.ts";
import { IconButton } from "../../kit/controls/IconButton.tsx";
import { ProgressBar } from "../../kit/controls/ProgressBar.tsx";

/** How long a message that needs no action stays, ms. */
const INFO_TIME = 7000;

function Waiting() {
  const waiting = usePlayback((state) => state.waiting);
  const progress = useView((state) => state.progress) ?? waiting;
  const slowedTo = usePlayback((state) => state.slowedTo);
  if (progress) return <ProgressBar className="message" progress={progress} />;
  return (
    slowedTo && (
      <p className="message" role="status">
        This device cannot simulate that fast, so time runs at about {Math.round(100 * slowedTo)}% of the chosen speed.
        The physics is the same.
      </p>
    )
  );
}

export function Messages() {
  const { dismiss } = usePlayground().view;
  const notice = useView((state) => state.notice);
  useEffect(() => {
    const timer = notice?.kind === "info" && !notice.action ? setTimeout(dismiss, INFO_TIME) : undefined;
    return () => clearTimeout(timer);
  }, [notice, dismiss]);
  return (
    <div className="messages">
      {notice && (
        <div className={`message notice ${notice.kind}`} role={notice.kind === "error" ? "alert" : "status"}>
          <p>{notice.text}</p>
          {notice.action && (
            <button type="button" onClick={notice.action.run}>
              {notice.action.name}
            </button>
          )}
          <IconButton icon={X} label="Dismiss" onClick={dismiss} />
        </div>
      )}
      <Waiting />
    </div>
  );
}
