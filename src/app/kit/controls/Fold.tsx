import { ChevronRight } from "lucide-react";
import { type ReactNode, useState } from "react";

/** A section that is folded away. `status` shows beside its title; its content exists only while it is open. */
export function Fold({ title, status, children }: { title: string; status?: string; children: ReactNode }) {
  const [open, setOpen] = useState(false);
  return (
    <details className="fold" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        <ChevronRight size={14} aria-hidden />
        {title}
        <span className="muted">{status}</span>
      </summary>
      {open && <div className="folded">{children}</div>}
    </details>
  );
}
