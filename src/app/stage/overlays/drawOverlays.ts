import { AT } from "../../../simulation/signals.ts";
import { run } from "../../run/playback.ts";
import type { Track } from "../../run/Track.ts";
import { useStore } from "../../store.ts";
import { palette } from "../../theme.ts";
import { pull } from "../pulling.ts";
import { drawContacts, drawDeckVelocity, drawPull, drawPush } from "./arrows.ts";
import { drawPendulum, drawTrail } from "./pendulum.ts";
import type { Sketch } from "./sketch.ts";
import { drawPlannedStep, drawReasons } from "./steps.ts";

/** Those that are switched on, for one robot. */
export function drawOverlays(sketch: Sketch, track: Track): void {
  const { overlays, selectedStep } = useStore.getState();
  const colours = palette();
  if (overlays.trail) drawTrail(sketch, track, colours);
  if (overlays.plan) drawPlannedStep(sketch, track, colours);
  if (overlays.pendulum) drawPendulum(sketch, track, colours);
  if (overlays.pushes) drawPush(sketch, track, colours);
  if (overlays.contacts) drawContacts(sketch, track, colours);
  if (track !== run) return;
  if (overlays.deckVelocity) drawDeckVelocity(sketch, track, colours);
  if (selectedStep === track.frame[AT.step]) drawReasons(sketch, track, colours);
  if (pull) drawPull(sketch, track, colours, pull);
}
