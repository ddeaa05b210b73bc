// Dragging from the robot draws a force, which acts when the pointer is let go.
import { Vector3 } from "three";
import { clamp } from "../../../math/scalars.ts";
import type { Playground } from "../../playground/Playground.ts";
import { statureOf, weightOf } from "./stature.ts";

export interface Pull {
  /** Above the deck, m. */
  height: number;
  force: Vector3;
}

/** For Digit, N. A drag over the view's whole height would give the first, and less than the last is a click. */
const FULL_DRAG = 900;
const STRONGEST = 800;
const WEAKEST = 10;

/** A new value at every move. */
export let pull: Pull | null = null;

export interface Grip {
  /** Where the robot was taken hold of, m above the deck. */
  height: number;
  /** The ways in the world that a drag to the right and a drag upward pull. */
  right: Vector3;
  up: Vector3;
  /** px. */
  viewHeight: number;
}

export function beginPull(
  { player, commands }: Playground,
  press: { clientX: number; clientY: number },
  grip: Grip,
  onEnd?: () => void,
): void {
  const { redraw } = player.pictures;
  const [stature, weight] = [statureOf(player.run.robot), weightOf(player.run.robot)];
  const height = clamp(grip.height, 0.3 * stature, 1.4 * stature);
  const listening = new AbortController();
  const label = Object.assign(document.createElement("output"), { className: "pull-force" });
  document.body.append(label);
  const move = ({ clientX, clientY }: typeof press) => {
    const force = new Vector3()
      .addScaledVector(grip.right, clientX - press.clientX)
      .addScaledVector(grip.up, press.clientY - clientY);
    pull = {
      height,
      force: force
        .multiplyScalar(FULL_DRAG / grip.viewHeight)
        .clampLength(0, STRONGEST)
        .multiplyScalar(weight),
    };
    const newtons = pull.force.length();
    label.hidden = newtons < WEAKEST * weight;
    label.textContent = `${Math.round(newtons)} N`;
    Object.assign(label.style, { left: `${Math.min(clientX, innerWidth - 80)}px`, top: `${Math.max(clientY, 36)}px` });
    redraw();
  };
  const end = ({ type }: PointerEvent) => {
    listening.abort();
    label.remove();
    if (type === "pointerup" && pull && pull.force.length() >= WEAKEST * weight) commands.shove(pull.force, height);
    pull = null;
    onEnd?.();
    redraw();
  };
  addEventListener("pointermove", move, listening);
  addEventListener("pointerup", end, listening);
  addEventListener("pointercancel", end, listening);
  move(press);
}
