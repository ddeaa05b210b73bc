import { commonPeriod, type OrbitArc, traceOrbit } from "../../../control/stepping/gait/orbit.ts";
import type { Replay } from "../../../logs/Replay.ts";
import { otherSide } from "../../../robots/sides.ts";
import { supportIn } from "../../../simulation/frames.ts";
import { steadyDeck } from "../../../simulation/ideal.ts";
import { pivotHeightOf } from "../../../simulation/model.ts";
import { AT } from "../../../simulation/signals.ts";
import type { Epoch } from "../../../timeline/Timeline.ts";
import type { Track } from "../../player/Track.ts";

let kept: { epoch: Epoch; step: number; arcs: OrbitArc[] } | undefined;

/** The orbit that the walk at the playhead is heading for. It is traced again at each landing and change. */
export function idealOrbit(track: Track): OrbitArc[] {
  const { frame, history } = track;
  const epoch = track.epochAt(track.time);
  if (kept?.epoch === epoch && kept.step === frame[AT.step]) return kept.arcs;
  const at = history.indexAt(Math.min(track.time, track.fall?.time ?? Infinity));
  const left = (1 - history.value(at, AT.phase)) * history.value(at, AT.stepTime);
  const anchor = {
    start: history.value(at, AT.time) + left,
    support: otherSide(supportIn(frame)),
    heading: frame[AT.heading],
  };
  const arcs = track.replay?.log.has("ideal.x")
    ? loggedOrbit(track)
    : traceOrbit(
        epoch.settings,
        steadyDeck(epoch),
        anchor,
        track.replay ? 0 : pivotHeightOf(track.scenario),
        commonPeriod(epoch.settings, epoch.ambient),
      );
  kept = { epoch, step: frame[AT.step], arcs };
  return kept.arcs;
}

const LOGGED_STEPS = 8;

/** Our own logs carry their orbit, whatever the page's settings are now. */
function loggedOrbit({ replay, frame }: Track): OrbitArc[] {
  const { stances, series, firstStep } = (replay as Replay).log;
  const present = frame[AT.step] - firstStep;
  const near = stances.slice(Math.max(0, present - LOGGED_STEPS), present + LOGGED_STEPS);
  return near.map(({ support, firstRow, lastRow }) => ({
    support,
    points: Array.from({ length: lastRow - firstRow + 1 }, (_, i) => {
      const [x, y, Lx, Ly] = (["x", "y", "Lx", "Ly"] as const).map(
        (name) => series.get(`ideal.${name}`)?.[firstRow + i] ?? Number.NaN,
      );
      return { x, y, Lx, Ly };
    }),
  }));
}
