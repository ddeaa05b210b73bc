import { type ReactNode, type SyntheticEvent, useId, useRef } from "react";
import { placeBeside } from "./placeBeside.ts";

/** A word or symbol that explains itself on hover, focus and touch. `label` names it where its content is no text. */
export function Term({ help, label, children }: { help: string; label?: string; children: ReactNode }) {
  const id = useId();
  const tip = useRef<HTMLSpanElement>(null);
  const show = ({ currentTarget }: SyntheticEvent) => {
    if (!tip.current) return;
    tip.current.togglePopover(true);
    placeBeside(tip.current, currentTarget);
  };
  const hide = () => tip.current?.togglePopover(false);
  return (
    <>
      <button
        type="button"
        className="term"
        aria-label={label}
        aria-describedby={id}
        onMouseEnter={show}
        onFocus={show}
        onClick={show}
        onMouseLeave={hide}
        onBlur={hide}
        onKeyDown={({ key }) => key === "Escape" && hide()}
      >
        {children}
      </button>
      <span ref={tip} id={id} role="tooltip" popover="manual" className="tip">
        {help}
      </span>
    </>
  );
}
