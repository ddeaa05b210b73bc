import { type ReactNode, useMemo } from "react";
import { MEASURES } from "../../../studies/sweep/measures.ts";
import { usePlayback, useWork } from "../../kit/context.ts";
import { NumberBox } from "../../kit/controls/NumberBox.tsx";
import { capitalised, nameOf, numericPaths, plannersFor, quantityAt } from "../../kit/controls/settingNames.ts";
import { useMapStore, useMaps } from "./MapStore.ts";
import { type Plan, RESOLUTIONS, usualSpan } from "./plan.ts";

type Option = readonly [value: string | number, name: string];

const MEASURE_OPTIONS: Option[] = [
  ["outcome", "Outcome"],
  ...Object.entries(MEASURES).map(([name, { label }]): Option => [name, label]),
];
const SIZE_OPTIONS = RESOLUTIONS.map((count): Option => [count, `${count} × ${count}`]);

interface PickProps {
  label: string;
  options: Option[];
  value: string | number;
  onChange(value: string): void;
}

function Pick({ label, options, value, onChange }: PickProps) {
  return (
    <select aria-label={label} value={value} onChange={({ target }) => onChange(target.value)}>
      {options.map(([option, name]) => (
        <option key={option} value={option}>
          {name}
        </option>
      ))}
    </select>
  );
}

function SpanChoice({ name, paths }: { name: "across" | "up"; paths: string[] }) {
  const plan = useMaps((state) => state.plan);
  const store = useMapStore();
  const span = plan[name];
  const otherName = name === "across" ? "up" : "across";
  const label = capitalised(name);
  const { unit, min, max } = quantityAt(span.path, store.scenarioToMap());
  const choose = (path: string) =>
    store.replan(
      path === plan[otherName].path
        ? { across: plan.up, up: plan.across }
        : { [name]: usualSpan(path, store.scenarioToMap()) },
    );
  const options = [...new Set([...paths, span.path])].map((path): Option => [path, nameOf(path)]);
  const end = (which: "from" | "to") => (
    <NumberBox
      key={`${span.path} ${which}`}
      label={`${label} ${which}`}
      {...{ unit, min, max }}
      value={span[which]}
      onChange={(value) => store.replan({ [name]: { ...span, [which]: value } })}
    />
  );
  return (
    <>
      <span>{label}</span>
      <Pick
        label={label}
        options={options.sort((a, b) => a[1].localeCompare(b[1]))}
        value={span.path}
        onChange={choose}
      />
      <div className="map-range">
        {end("from")}
        <span className="muted">to</span>
        {end("to")}
      </div>
    </>
  );
}

export function PlanForm({ children }: { children?: ReactNode }) {
  const { measure, resolution, planners } = useMaps((state) => state.plan);
  const store = useMapStore();
  const walk = useWork((workspace) => workspace.walk);
  const settings = usePlayback((state) => state.settings);
  const present = useMemo(() => walk && settings && store.scenarioToMap(), [walk, settings, store]);
  const paths = useMemo(() => numericPaths(present), [present]);
  const offered = [...new Set([...plannersFor(present).map(([value]) => value), ...planners])];
  const choosePlanner = (side: number, planner: string) =>
    store.replan({
      planners: (planners.includes(planner) ? planners.toReversed() : planners.with(side, planner)) as Plan["planners"],
    });
  return (
    <div className="map-form">
      {children}
      <span>Show</span>
      <Pick
        label="Measure"
        options={MEASURE_OPTIONS}
        value={measure}
        onChange={(value) => store.chooseMeasure(value as Plan["measure"])}
      />
      {present.controller === "stepping" && (
        <>
          <span>Planners</span>
          <div className="map-pair">
            {["First planner", "Second planner"].map((label, side) => (
              <Pick
                key={label}
                label={label}
                options={offered.map((planner) => [planner, planner])}
                value={planners[side]}
                onChange={(planner) => choosePlanner(side, planner)}
              />
            ))}
          </div>
        </>
      )}
      <SpanChoice name="across" paths={paths} />
      <SpanChoice name="up" paths={paths} />
      <span>Cells</span>
      <Pick
        label="Cells"
        options={SIZE_OPTIONS}
        value={resolution}
        onChange={(value) => store.replan({ resolution: Number(value) })}
      />
    </div>
  );
}
