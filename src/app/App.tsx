import { lazy, useState } from "react";
import { OnDemand } from "./controls/OnDemand.tsx";
import { Segments } from "./controls/Segments.tsx";
import { Brand } from "./panels/Brand.tsx";
import { MainControls } from "./panels/MainControls.tsx";
import { FallMessage, Messages } from "./panels/Messages.tsx";
import { MoreControls } from "./panels/MoreControls.tsx";
import { Presets } from "./panels/Presets.tsx";
import { Readouts } from "./panels/Readouts.tsx";
import { SceneTools } from "./panels/SceneTools.tsx";
import { Transport } from "./panels/Transport.tsx";
import { Portraits } from "./plots/Portraits.tsx";
import { Torques } from "./plots/Torques.tsx";
import { Stage } from "./scene/Stage.tsx";
import { useStore } from "./store.ts";

/** On a phone, one panel shows at a time. */
const TABS = [
  ["controls", "Controls"],
  ["portraits", "Portraits"],
  ["inspect", "Inspect"],
] as const;

const Drawer = lazy(() => import("./debugger/Drawer.tsx"));
const ImportDialog = lazy(() => import("./importing/ImportDialog.tsx"));

type Tab = (typeof TABS)[number][0];

export function App() {
  const [lastTab, setTab] = useState<Tab>("controls");
  const drawer = useStore((state) => state.drawer);
  const table = useStore((state) => state.table);
  const full = useStore(({ scenario, log }) => scenario.model === "full" && !log);
  const tab = drawer ? "inspect" : lastTab;
  const chooseTab = (chosen: Tab) => {
    if (chosen !== "inspect") setTab(chosen);
    useStore.setState({ drawer: chosen === "inspect" ? (drawer ?? "plots") : null });
  };
  return (
    <main className="app" data-tab={tab}>
      <Stage />
      <div className="card left">
        <Brand />
        <Presets />
        <MainControls />
        <MoreControls />
      </div>
      <div className="over-scene">
        <SceneTools />
        <FallMessage />
        <Messages />
      </div>
      <div className="card bottom">
        <Transport />
      </div>
      <nav className="tabs">
        <Segments label="Panel" options={TABS} value={tab} onChange={chooseTab} />
      </nav>
      <div className="card right">
        <Portraits />
        {full && <Torques />}
        <Readouts />
      </div>
      {drawer && (
        <div className="card drawer">
          <OnDemand>
            <Drawer />
          </OnDemand>
        </div>
      )}
      {table && (
        <OnDemand>
          <ImportDialog table={table} />
        </OnDemand>
      )}
    </main>
  );
}
