import type { LucideIcon } from "lucide-react";
import { Fragment, type KeyboardEvent, type MouseEvent, type ReactNode, useId, useRef } from "react";
import { usePlayground } from "../context.ts";
import { IconButton } from "./IconButton.tsx";
import { placeBeside } from "./placeBeside.ts";

/** Each entry's name, and what it does. */
export type MenuGroup = Record<string, () => unknown>;

interface Props {
  icon: LucideIcon;
  label: string;
  groups: MenuGroup[];
  /** Goes under the entries. */
  children?: ReactNode;
}

export function Menu({ icon, label, groups, children }: Props) {
  const { attempt } = usePlayground().view;
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  // Left to the browser, it would open after this handler: too late to be measured and placed.
  const toggle = (event: MouseEvent) => {
    event.preventDefault();
    if (!list.current) return;
    list.current.togglePopover();
    placeBeside(list.current, event.currentTarget);
  };
  const choose = (action: () => unknown) => {
    list.current?.hidePopover();
    attempt(action);
  };
  const moveFocus = (event: KeyboardEvent) => {
    if (!list.current?.matches(":popover-open") || event.target instanceof HTMLSelectElement) return;
    const entries = [...list.current.querySelectorAll<HTMLElement>("button, select")];
    const at = entries.indexOf(event.target as HTMLElement);
    const next = { ArrowDown: (at + 1) % entries.length, ArrowUp: Math.max(at, 0) - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    entries.at(next)?.focus();
  };
  return (
    <>
      <IconButton icon={icon} label={label} popoverTarget={id} onClick={toggle} onKeyDown={moveFocus} />
      <div
        ref={list}
        id={id}
        popover="auto"
        className="menu"
        role="toolbar"
        aria-orientation="vertical"
        aria-label={label}
        onKeyDown={moveFocus}
      >
        {groups.map((group, i) => (
          <Fragment key={Object.keys(group)[0]}>
            {i > 0 && <hr />}
            {Object.entries(group).map(([name, action]) => (
              <button key={name} type="button" onClick={() => choose(action)}>
                {name}
              </button>
            ))}
          </Fragment>
        ))}
        {children}
      </div>
    </>
  );
}
