import type { WorkspaceStore } from "../workspace/WorkspaceStore.ts";

/** One drag, or one held key, is one step to undo. Call this after the listeners that act as a key is let go. */
export function followGestures({ beginGesture, endGesture }: WorkspaceStore): void {
  addEventListener("pointerdown", beginGesture, { capture: true });
  addEventListener("keydown", ({ repeat }) => repeat || beginGesture(), { capture: true });
  for (const type of ["pointerup", "keyup", "blur"]) addEventListener(type, endGesture);
}
