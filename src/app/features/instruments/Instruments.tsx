import type { ReactNode } from "react";
import { usePicture, usePlayer } from "../../kit/context.ts";
import { Portraits } from "./Portraits.tsx";
import { Readouts } from "./Readouts.tsx";
import { Torques } from "./Torques.tsx";

/** `children` go on top, and take the room of the torques. */
export function Instruments({ children }: { children?: ReactNode }) {
  const { run } = usePlayer();
  const hasTorques = usePicture(() => run.replay?.log.hasTorques ?? run.scenario.model === "full");
  return (
    <div className="card right">
      {children}
      <Portraits />
      {hasTorques && !children && <Torques />}
      <Readouts />
    </div>
  );
}
