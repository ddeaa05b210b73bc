import { useEffect, useRef } from "react";
import { usePlayer } from "../context.ts";

/** Text that follows the playhead, written straight into the page without a React render. */
export function Live({ read }: { read: () => string }) {
  const span = useRef<HTMLSpanElement>(null);
  const { pictures } = usePlayer();
  useEffect(
    () =>
      pictures.watch(() => {
        const text = read();
        if (span.current && span.current.textContent !== text) span.current.textContent = text;
      }),
    [read, pictures],
  );
  return <span ref={span} className="live" />;
}
