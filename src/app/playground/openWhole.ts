// Opens a whole workspace that was made elsewhere or earlier: from a link, or a kept run.
import { robotOf } from "../../robots/roster.ts";
import type { Scenario } from "../../scenario/schema.ts";
import type { Player } from "../player/Player.ts";
import { type Linked, openLinked } from "../workspace/link.ts";
import type { WorkspaceStore } from "../workspace/WorkspaceStore.ts";
import type { Commands } from "./Commands.ts";
import type { View } from "./View.ts";

interface Parts {
  workspace: WorkspaceStore;
  player: Player;
  view: View;
  commands: Commands;
}

interface Opening {
  /** What Undo calls it. */
  name: string;
  /** What the person kept themselves needs no agreement to its code. */
  cause: "address" | "action";
  /** Where it goes on from if it names no time, s. */
  resumeAt?: number;
  /** The person has asked for less motion. */
  isStill?: boolean;
}

function show({ workspace, player, view }: Parts, linked: Linked, { name, cause, resumeAt = 0, isStill }: Opening) {
  const { comparison } = linked;
  // A correction that makes no biped of its model is refused here, before anything changes.
  for (const named of [linked.scenario, comparison && "scenario" in comparison ? comparison.scenario : comparison])
    if (named && "biped" in named) robotOf(named);
  workspace.apply(name, (present) => openLinked(present, linked), cause);
  const place = linked.place ?? { time: resumeAt, playing: true };
  player.goTo({ ...place, playing: place.playing && !isStill });
  if (place.playing && isStill) view.notify("info", "Paused, because you asked for less motion. Press Play to walk.");
  if (linked.missing) view.notify("error", linked.missing);
}

/** It first gets the robots, the policies and the consent that its runs need. */
export function openWhole(parts: Parts, linked: Linked, opening: Opening): Promise<void> {
  const { commands, view } = parts;
  const { comparison } = linked;
  const admit = (scenario: Scenario, next: (scenario: Scenario) => void) =>
    commands.withRobotAtHand(scenario.biped, (biped) => {
      const own = biped === scenario.biped ? scenario : { ...scenario, biped };
      if (opening.cause === "action" && own.code) commands.trusted.add(own.code);
      return commands.withPolicyAtHand(own, (driven) => commands.withConsent(driven, next));
    });
  const admitSecond = async (first: Linked) => {
    const accept = (comparison: Linked["comparison"]) => show(parts, { ...first, comparison }, opening);
    if (comparison && "scenario" in comparison)
      return admit(comparison.scenario, (scenario) => accept({ ...comparison, scenario }));
    if (comparison?.kind !== "robot") return accept(comparison);
    return commands.withRobotAtHand(comparison.biped, (biped) => accept({ ...comparison, biped }));
  };
  let second: Promise<void> | undefined;
  return admit(linked.scenario, (scenario) => {
    second = admitSecond({ ...linked, scenario }).catch(view.report);
  }).then(() => second);
}
