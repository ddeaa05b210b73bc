import { usePlayback } from "../../kit/context.ts";
import { Portraits } from "./Portraits.tsx";
import { Readouts } from "./Readouts.tsx";
import { Torques } from "./Torques.tsx";

export function Instruments() {
  const full = usePlayback(({ scenario }) => scenario.model === "full");
  return (
    <div className="card right">
      <Portraits />
      {full && <Torques />}
      <Readouts />
    </div>
  );
}
