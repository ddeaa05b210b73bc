import { useState } from "react";
import { Segments } from "./controls/Segments.tsx";
import { Brand } from "./panels/Brand.tsx";
import { MainControls } from "./panels/MainControls.tsx";
import { Messages } from "./panels/Messages.tsx";
import { MoreControls } from "./panels/MoreControls.tsx";
import { Presets } from "./panels/Presets.tsx";
import { Readouts } from "./panels/Readouts.tsx";
import { SceneTools } from "./panels/SceneTools.tsx";
import { Transport } from "./panels/Transport.tsx";
import { Portraits } from "./plots/Portraits.tsx";
import { Stage } from "./scene/Stage.tsx";

/** On a phone, one panel shows at a time. */
const TABS = [
  ["controls", "Controls"],
  ["portraits", "Portraits"],
] as const;

export function App() {
  const [tab, setTab] = useState<(typeof TABS)[number][0]>("controls");
  return (
    <main className="app" data-tab={tab}>
      <Stage />
      <div className="over-scene">
        <SceneTools />
        <Messages />
      </div>
      <div className="card bottom">
        <Transport />
      </div>
      <nav className="tabs">
        <Segments label="Panel" options={TABS} value={tab} onChange={setTab} />
      </nav>
      <div className="card left">
        <Brand />
        <Presets />
        <MainControls />
        <MoreControls />
      </div>
      <div className="card right">
        <Portraits />
        <Readouts />
      </div>
    </main>
  );
}
