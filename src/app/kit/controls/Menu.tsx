import type { LucideIcon } from "lucide-react";
import { Fragment, type MouseEvent, type ReactNode, useId, useRef } from "react";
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
  const { report } = usePlayground().view;
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  // Left to the browser, it would open after this handler: too late to be measured and placed.
  const toggle = (event: MouseEvent) => {
    event.preventDefault();
    if (!list.current) return;
    list.current.togglePopover();
    placeBeside(list.current, event.currentTarget);
  };
  const choose = async (action: () => unknown) => {
    list.current?.hidePopover();
    try {
      await action();
    } catch (error) {
      report(error);
    }
  };
  return (
    <>
      <IconButton icon={icon} label={label} popoverTarget={id} onClick={toggle} />
      <div ref={list} id={id} popover="auto" className="menu">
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
