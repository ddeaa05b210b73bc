import { useEffect, useRef } from "react";
import { onPicture } from "../run/playback.ts";

/** Text that follows the playhead, written straight into the page without a React render. */
export function Live({ read }: { read: () => string }) {
  const span = useRef<HTMLSpanElement>(null);
  useEffect(
    () =>
      onPicture(() => {
        const text = read();
        if (span.current && span.current.textContent !== text) span.current.textContent = text;
      }),
    [read],
  );
  return <span ref={span} className="live" />;
}
