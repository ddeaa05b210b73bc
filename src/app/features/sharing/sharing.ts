import { LIMITS } from "../../../scenario/limits.ts";
import { copy } from "../../browser/clipboard.ts";
import { download } from "../../browser/download.ts";
import { linkWith } from "../../browser/surroundings.ts";
import type { Playground } from "../../playground/Playground.ts";

/** Characters. Mail programs, chats and link shorteners begin to cut or refuse a link at about this length. */
const LONGEST_TO_SEND = 8000;

/** Long enough that the command line plays all that has happened here. */
export function saveScenario({ workspace, player }: Playground): void {
  const { scenario, preset } = workspace.present.walk;
  const duration = Math.min(
    LIMITS.duration,
    scenario.recording?.time.at(-1) ?? Infinity,
    Math.max(scenario.duration, Math.ceil(player.now), scenario.changes.at(-1)?.time ?? 0),
  );
  download(preset ?? "run", "json", new Blob([`${JSON.stringify({ ...scenario, duration }, null, 2)}\n`]));
}

export async function copyLink(playground: Playground): Promise<void> {
  const { address, view, workspace } = playground;
  const link = linkWith(new URLSearchParams(await address.sharedParameters()));
  await copy(link);
  if (link.length > LONGEST_TO_SEND) {
    const text = `The link is copied, but at ${link.length.toLocaleString("en")} characters it is too long to send. Send the file instead.`;
    view.notify("info", text, { name: "Save the scenario", run: () => saveScenario(playground) });
  } else if (workspace.present.log)
    view.notify("info", "The link is copied. It replays the simulation; send the log as its file.");
  else view.notify("info", "The link is copied. It replays this walk.");
}
