import { type OrbitArc, traceOrbit } from "../../alip/orbit.ts";
import { perAxis } from "../../deck/deck.ts";
import { otherSide } from "../../digit/body.ts";
import { supportIn } from "../../simulation/frames.ts";
import { AT } from "../../simulation/signals.ts";
import type { Epoch } from "../../simulation/timeline.ts";
import type { Track } from "../run/Track.ts";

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
  const deck = perAxis((axis) => epoch.sway[axis].steady);
  kept = { epoch, step: frame[AT.step], arcs: traceOrbit(epoch.settings, deck, anchor, 0) };
  return kept.arcs;
}
