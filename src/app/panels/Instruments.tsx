import { Portraits } from "../plots/Portraits.tsx";
import { Torques } from "../plots/Torques.tsx";
import { useStore } from "../store.ts";
import { Readouts } from "./Readouts.tsx";

export function Instruments() {
  const full = useStore(({ scenario, log }) => scenario.model === "full" && !log);
  return (
    <div className="card right">
      <Portraits />
      {full && <Torques />}
      <Readouts />
    </div>
  );
}
