import { X } from "lucide-react";
import { useEffect } from "react";
import { PRESETS } from "../../scenario/presets.ts";
import { FALL_EXPLANATIONS } from "../../simulation/model.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { openPreset, restart } from "../run/actions.ts";
import { useStore } from "../store.ts";

/** How long a message that needs no action stays, ms. */
const INFO_TIME = 7000;

const dismiss = () => useStore.setState({ notice: null });

function FallMessage() {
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

export function Messages() {
  const notice = useStore((state) => state.notice);
  useEffect(() => {
    const timer = notice?.kind === "info" ? setTimeout(dismiss, INFO_TIME) : undefined;
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <div className="messages">
      {notice && (
        <div className={`message notice ${notice.kind}`} role={notice.kind === "error" ? "alert" : "status"}>
          <p>{notice.text}</p>
          <IconButton icon={X} label="Dismiss" onClick={dismiss} />
        </div>
      )}
      <FallMessage />
    </div>
  );
}
