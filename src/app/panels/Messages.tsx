import { X } from "lucide-react";
import { useEffect, useMemo } from "react";
import { PRESETS } from "../../scenario/presets/index.ts";
import { warningsFor } from "../../scenario/warnings.ts";
import { FALL_EXPLANATIONS } from "../../simulation/model.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { change, closeLog, openPreset, restart } from "../run/actions.ts";
import { useStore } from "../store.ts";

/** How long a message that needs no action stays, ms. */
const INFO_TIME = 7000;

const dismiss = () => useStore.setState({ notice: null });

export function FallMessage() {
  const fall = useStore((state) => state.fall);
  const preset = useStore((state) => state.preset);
  if (!fall) return null;
  return (
    <div className="message fall" role="alert">
      <p>
        <strong>Digit fell at {fall.time.toFixed(2)} s.</strong> {FALL_EXPLANATIONS[fall.reason]}
      </p>
      <div className="buttons">
        <button type="button" className="primary" onClick={restart}>
          Restart with these settings
        </button>
        {preset && (
          <button type="button" onClick={() => openPreset(preset)}>
            Back to {PRESETS[preset].title}
          </button>
        )}
      </div>
    </div>
  );
}

/** Settings that the pendulum cannot honour. */
function Warnings() {
  const scenario = useStore((state) => state.scenario);
  const warnings = useMemo(() => warningsFor(scenario), [scenario]);
  if (warnings.length === 0) return null;
  return (
    <div className="message notice" role="status">
      <p>{warnings.join("\n")}</p>
      <button type="button" onClick={() => change({ model: "full" })}>
        Use full physics
      </button>
    </div>
  );
}

function Waiting() {
  const progress = useStore((state) => state.progress);
  const slowedTo = useStore((state) => state.slowedTo);
  if (progress) {
    return (
      <label className="message">
        {progress.text}
        <progress value={progress.share} />
      </label>
    );
  }
  return (
    slowedTo && (
      <p className="message" role="status">
        This device cannot simulate that fast, so time runs at about {Math.round(100 * slowedTo)}% of the chosen speed.
        The physics is the same.
      </p>
    )
  );
}

function LogMessage() {
  const log = useStore((state) => state.log);
  if (!log) return null;
  return (
    <div className="message notice">
      <p>
        Playing <strong>{log.name}</strong>.{" "}
        {log.has("ideal.x") ? "" : "Set the controls to match it: they give the ideal orbit."}
      </p>
      <button type="button" onClick={closeLog}>
        Close the log
      </button>
    </div>
  );
}

export function Messages() {
  const notice = useStore((state) => state.notice);
  useEffect(() => {
    const timer = notice?.kind === "info" && !notice.action ? setTimeout(dismiss, INFO_TIME) : undefined;
    return () => clearTimeout(timer);
  }, [notice]);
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
      <Warnings />
      <LogMessage />
    </div>
  );
}
