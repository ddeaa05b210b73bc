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
  // The browser opens the popover after this handler, and draws it after the next animation frame.
  const place = ({ currentTarget }: MouseEvent) =>
    requestAnimationFrame(() => list.current && placeBeside(list.current, currentTarget));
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
      <IconButton icon={icon} label={label} popoverTarget={id} onClick={place} />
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
