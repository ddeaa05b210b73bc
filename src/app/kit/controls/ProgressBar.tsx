import type { Progress } from "../../player/Player.ts";

export function ProgressBar({ progress, className }: { progress: Progress; className: string }) {
  return (
    <div className={className}>
      {progress.text}
      <progress aria-label={progress.text} value={progress.share} />
      {progress.cancel && (
        <button type="button" onClick={progress.cancel}>
          Stop
        </button>
      )}
    </div>
  );
}
