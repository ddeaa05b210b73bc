import { useEffect, useMemo } from "react";
import { useShallow } from "zustand/shallow";
import { lookUp, valueAt } from "../../../scenario/paths.ts";
import { cellCount, type Sweep, scenarioWith, valuesOf } from "../../../sweep/grid.ts";
import { usePalette } from "../../kit/theme.ts";
import { MapCard } from "./MapCard.tsx";
import { useMapStore, useMaps } from "./MapStore.ts";
import { PlanForm } from "./PlanForm.tsx";
import { Readout } from "./Readout.tsx";
import "./maps.css";
import type { Scenario } from "../../../scenario/schema.ts";
import { usePlayback, useWork } from "../../kit/context.ts";

/** After a reload they are two copies. */
const isSameRecording = (one: Scenario["recording"], other: Scenario["recording"]) =>
  one === other ||
  (one?.name === other?.name && one?.start === other?.start && JSON.stringify(one) === JSON.stringify(other));

/** The two mapped settings of the run on show. Null if that run differs from the map's in anything else but its planner. */
function placeOfRun(present: Scenario, sweep: Sweep): [number, number] | null {
  if (!isSameRecording(present.recording, sweep.scenario.recording)) return null;
  const corner = valuesOf(sweep.axes, 0);
  const paths = sweep.axes.slice(0, 2).map(({ path }) => path);
  if (paths.some((path) => path.startsWith("pushes.") && lookUp(present, path.split(".")) === undefined)) return null;
  try {
    const [mapped, shown] = [sweep.scenario, present].map((scenario) =>
      JSON.stringify({ ...scenarioWith({ ...sweep, scenario }, corner), recording: null }),
    );
    return mapped === shown ? (paths.map((path) => valueAt(present, path)) as [number, number]) : null;
  } catch {
    // The present run cannot even take the map's settings.
    return null;
  }
}

function Toolbar({ isStale }: { isStale: boolean }) {
  const { map, work, problem } = useMaps(useShallow(({ map, work, problem }) => ({ map, work, problem })));
  const { cancel, mapPresentRun } = useMapStore();
  const total = cellCount(map.sweep.axes);
  const isWhole = map.done === total;
  const count = `${isWhole ? "" : `${map.done.toLocaleString("en")} of `}${total.toLocaleString("en")} cells`;
  return (
    <div className="toolbar map-toolbar">
      <button
        type="button"
        className={work || (isWhole && !isStale) ? "" : "primary"}
        onClick={work ? cancel : mapPresentRun}
      >
        {work ? "Cancel" : "Map this run"}
      </button>
      {work && <progress aria-label="Cells run" value={map.done} max={total} />}
      <span className="muted map-count">
        {count}
        {isStale && ", of an earlier run"}
      </span>
      {problem ? (
        <p role="alert" className="problem">
          {problem}
        </p>
      ) : (
        <Readout />
      )}
    </div>
  );
}

export default function Maps() {
  const map = useMaps((state) => state.map);
  const chosen = useMaps((state) => state.plan.measure);
  const measure = chosen === "largestPush" && !map.sweep.push ? "outcome" : chosen;
  const colours = usePalette();
  const store = useMapStore();
  const settings = usePlayback((state) => state.settings);
  const walk = useWork(({ walk, log }) => (log ? null : walk));
  const present = useMemo(
    () => walk && settings && placeOfRun(store.scenarioToMap(), map.sweep),
    [walk, settings, store, map.sweep],
  );
  useEffect(() => {
    store.showFirst();
  }, [store]);
  return (
    <>
      <Toolbar isStale={present === null} />
      <div className="drawer-body maps">
        <PlanForm />
        {[0, 1].map((side) => (
          <MapCard key={side} {...{ map, side, measure, present, colours }} />
        ))}
      </div>
    </>
  );
}
