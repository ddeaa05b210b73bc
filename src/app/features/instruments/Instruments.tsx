import type { ReactNode } from "react";
import { usePlayback } from "../../kit/context.ts";
import { Portraits } from "./Portraits.tsx";
import { Readouts } from "./Readouts.tsx";
import { Torques } from "./Torques.tsx";

/** `children` go on top, and take the room of the torques. */
export function Instruments({ children }: { children?: ReactNode }) {
  const full = usePlayback(({ scenario }) => scenario.model === "full");
  return (
    <div className="card right">
      {children}
      <Portraits />
      {full && !children && <Torques />}
      <Readouts />
    </div>
  );
}
