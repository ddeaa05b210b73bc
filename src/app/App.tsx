import { lazy, useState } from "react";
import { Description } from "./classroom/Description.tsx";
import type { Panel } from "./classroom/embed.ts";
import { Controls } from "./controls/Controls.tsx";
import { OnDemand } from "./controls/OnDemand.tsx";
import { Segments } from "./controls/Segments.tsx";
import { Brand } from "./panels/Brand.tsx";
import { Dialogs } from "./panels/Dialogs.tsx";
import { Instruments } from "./panels/Instruments.tsx";
import { MainControls } from "./panels/MainControls.tsx";
import { FallMessage, Messages } from "./panels/Messages.tsx";
import { MoreControls } from "./panels/MoreControls.tsx";
import { Presets } from "./panels/Presets.tsx";
import { SceneTools } from "./panels/SceneTools.tsx";
import { Transport } from "./panels/Transport.tsx";
import { Stage } from "./stage/Stage.tsx";
import { useStore } from "./store.ts";

const Drawer = lazy(() => import("./debugger/Drawer.tsx"));
const LessonCards = lazy(() => import("./lessons/LessonCards.tsx"));
const Tour = lazy(() => import("./classroom/Tour.tsx"));

/** On a phone, one panel shows at a time. */
type Tab = "controls" | "portraits" | "inspect";

export function App() {
  const [lastTab, setTab] = useState<Tab>("controls");
  const drawer = useStore((state) => state.drawer);
  const embed = useStore((state) => state.embed);
  const mode = useStore(({ lesson, presenting }) => (lesson ? "lesson" : presenting ? "tour" : "playground"));
  const shows = (panel: Panel) => embed?.panels.includes(panel) ?? !(mode === "tour" && panel === "tools");
  const hasLeft = mode !== "playground" || shows("presets") || shows("controls");
  const hasDrawer = embed ? shows("plots") : drawer !== null;
  const tabs = (
    [
      ["controls", mode === "lesson" ? "Lesson" : "Controls", hasLeft],
      ["portraits", "Portraits", shows("portraits")],
      ["inspect", "Inspect", shows("plots")],
    ] as const
  ).flatMap(([name, title, exists]) => (exists ? [[name, title] as const] : []));
  const tab = drawer ? "inspect" : (tabs.find(([name]) => name === lastTab) ?? tabs[0])?.[0];
  const chooseTab = (chosen: Tab) => {
    if (chosen !== "inspect") setTab(chosen);
    useStore.setState({ drawer: chosen === "inspect" ? (drawer ?? "plots") : null });
  };
  return (
    <main className="app" data-tab={tab} data-mode={mode} data-embed={embed ? "" : undefined}>
      {shows("scene") && <Stage />}
      <Description />
      {mode === "playground" && hasLeft && (
        <div className="card left">
          {!embed && <Brand />}
          {shows("presets") && <Presets />}
          {shows("controls") && (embed?.controls.length ? <Controls paths={embed.controls} /> : <MainControls />)}
          {!embed && <MoreControls />}
        </div>
      )}
      <OnDemand>
        {mode === "lesson" && <LessonCards />}
        {mode === "tour" && <Tour />}
      </OnDemand>
      <div className="over-scene">
        {shows("tools") && <SceneTools />}
        <FallMessage />
        <Messages />
      </div>
      {shows("timeline") && (
        <div className="card bottom">
          <Transport />
        </div>
      )}
      {tabs.length > 1 && (
        <nav className="tabs">
          <Segments label="Panel" options={tabs} value={tab} onChange={chooseTab} />
        </nav>
      )}
      {mode !== "lesson" && shows("portraits") && <Instruments />}
      {hasDrawer && (
        <div className="card drawer">
          <OnDemand>
            <Drawer />
          </OnDemand>
        </div>
      )}
      <Dialogs />
    </main>
  );
}
