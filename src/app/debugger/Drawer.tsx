import { lazy } from "react";
import { OnDemand } from "../controls/OnDemand.tsx";
import { Segments } from "../controls/Segments.tsx";
import { type Drawer as Name, useStore } from "../store.ts";
import { Compare } from "./Compare.tsx";
import { DrawerHandle } from "./DrawerHandle.tsx";
import { Plots } from "./Plots.tsx";
import { Stability } from "./Stability.tsx";
import { Steps } from "./Steps.tsx";

const PANELS = {
  plots: { title: "Plots", Panel: Plots },
  steps: { title: "Steps", Panel: Steps },
  compare: { title: "Compare", Panel: Compare },
  stability: { title: "Stability", Panel: Stability },
  maps: { title: "Maps", Panel: lazy(() => import("../maps/Maps.tsx")) },
  planner: { title: "Code", Panel: lazy(() => import("../editor/Editor.tsx")) },
};

const OPTIONS = Object.entries(PANELS).map(([name, { title }]) => [name as Name, title] as const);

export default function Drawer() {
  const name = useStore((state) => state.drawer) ?? "plots";
  const { Panel } = PANELS[name];
  return (
    <div className="drawer-grid">
      <DrawerHandle />
      <Segments label="Inspect" options={OPTIONS} value={name} onChange={(drawer) => useStore.setState({ drawer })} />
      <OnDemand key={name}>
        <Panel />
      </OnDemand>
    </div>
  );
}
