import { chooseFile } from "../features/importing/choosing.ts";
import { MainControls } from "../features/settings/MainControls.tsx";
import { MoreControls } from "../features/settings/MoreControls.tsx";
import { Presets } from "../features/settings/Presets.tsx";
import { usePlayground, useView, useWork } from "../kit/context.ts";
import { Controls } from "../kit/controls/Controls.tsx";
import { lazyPart, OnDemand } from "../kit/controls/OnDemand.tsx";
import type { Panel } from "../playground/embed.ts";
import { Brand } from "./Brand.tsx";

const LogFacts = lazyPart(() => import("../features/settings/LogFacts.tsx"));

export function SettingsCard() {
  const playground = usePlayground();
  const embed = useView((state) => state.embed);
  const log = useWork((workspace) => workspace.log);
  const shows = (panel: Panel) => (!log || log.isCompared) && (embed?.panels.includes(panel) ?? true);
  return (
    <div className="card left">
      {!embed && <Brand />}
      {log && (
        <OnDemand>
          <LogFacts log={log} />
        </OnDemand>
      )}
      {shows("presets") && !log && <Presets />}
      {shows("controls") && (embed?.controls.length ? <Controls paths={embed.controls} namesAxes /> : <MainControls />)}
      {shows("controls") && !embed && <MoreControls onOpenFile={() => chooseFile(playground)} />}
    </div>
  );
}
