import { clamp } from "../../../math/scalars.ts";

const GAP = 6;

/** Puts an open popover above `anchor`, or below it if there is no room, and inside the window. */
export function placeBeside(popover: HTMLElement, anchor: Element): void {
  const { left, top, bottom } = anchor.getBoundingClientRect();
  const { offsetWidth, offsetHeight, style } = popover;
  style.left = `${clamp(left, GAP, innerWidth - offsetWidth - GAP)}px`;
  const wanted = top > offsetHeight + 2 * GAP ? top - offsetHeight - GAP : bottom + GAP;
  style.top = `${Math.max(GAP, Math.min(wanted, innerHeight - offsetHeight - GAP))}px`;
}
