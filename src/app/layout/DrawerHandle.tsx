import { type KeyboardEvent, type PointerEvent, useLayoutEffect, useState } from "react";
import { clamp } from "../../math/scalars.ts";
import { recall, remember } from "../browser/storage.ts";

/** Shares of the window's height. */
const USUAL = 0.39;
const LEAST = 0.2;
const MOST = 0.7;
/** The margins under the drawer and between it and its handle, px. */
const AROUND = 16;
const STEPS: Record<string, number> = { ArrowUp: 0.05, ArrowDown: -0.05 };

/** The drawer's top edge, which can be dragged. */
export function DrawerHandle() {
  const [share, setShare] = useState(() => clamp(Number(recall("drawer")) || USUAL, LEAST, MOST));
  useLayoutEffect(() => document.documentElement.style.setProperty("--drawer-share", String(share)), [share]);
  const resize = (wanted: number) => {
    setShare(clamp(wanted, LEAST, MOST));
    remember("drawer", clamp(wanted, LEAST, MOST));
  };
  const drag = ({ currentTarget, pointerId, clientY }: PointerEvent) => {
    if (currentTarget.hasPointerCapture(pointerId)) resize(1 - (clientY + AROUND) / innerHeight);
  };
  const nudge = (event: KeyboardEvent) => {
    if (!Object.hasOwn(STEPS, event.key)) return;
    event.preventDefault();
    resize(share + STEPS[event.key]);
  };
  return (
    <hr
      className="drawer-handle"
      tabIndex={0}
      aria-label="Height of the drawer"
      aria-valuemin={100 * LEAST}
      aria-valuemax={100 * MOST}
      aria-valuenow={Math.round(100 * share)}
      title="Drag to resize the drawer"
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={drag}
      onKeyDown={nudge}
      onDoubleClick={() => resize(USUAL)}
    />
  );
}
