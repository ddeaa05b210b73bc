// The signals that any walk has, whatever controls it.
import { newVec3 } from "../math/vectors.ts";
import { type Side, sideSign } from "../robots/sides.ts";
import { pushMarginOf } from "./margin.ts";
import { pathError } from "./path.ts";
import { fromFoot, fullOnly, jumping, MOMENTUM, momentumAbout, smooth, toHeading, vector } from "./signal.ts";
import type { Measured } from "./snapshot.ts";
import { phaseOf } from "./stance.ts";

const XYZ = ["x", "y", "z"] as const;
const UNKNOWN = newVec3(Number.NaN, Number.NaN, Number.NaN);

const present = (seen: Measured) => seen.gait.state.present;
const offset = (seen: Measured) => toHeading(seen, seen.pendulum.x.offset, seen.pendulum.y.offset);
const actual = (seen: Measured, axis: "x" | "y") => seen.pendulum[axis].velocity;
const desired = (seen: Measured, axis: "x" | "y") => present(seen).desired[axis];
const contact = (side: Side, part: "force" | "centre") => (seen: Measured) =>
  seen.forces?.contacts[side][part] ?? UNKNOWN;

export const OF_PENDULUM = {
  time: smooth("s", "Time since the start", (seen) => seen.time),
  step: jumping("", "Landings so far", (seen) => present(seen).index),
  support: jumping("", "Support foot: 1 is left, −1 right", (seen) => sideSign(present(seen).support)),
  phase: jumping("", "Share of the step that has passed", (seen) => phaseOf(present(seen), seen.pendulum.time)),
  stepTime: jumping("s", "Length of the present step", (seen) => present(seen).duration),
  heading: jumping("rad", "Yaw of the support foot", (seen) => present(seen).heading),
  x: jumping("m", "CoM ahead of the support point", (seen) => offset(seen).x),
  y: jumping("m", "CoM to the left of the support point", (seen) => offset(seen).y),
  Lx: jumping(MOMENTUM, "Angular momentum about the support point, forward axis", momentumAbout("Lx", actual)),
  Ly: jumping(MOMENTUM, "Angular momentum about the support point, sideways axis", momentumAbout("Ly", actual)),
  "desired.Lx": jumping(MOMENTUM, "Lx that this step should end with", momentumAbout("Lx", desired)),
  "desired.Ly": jumping(MOMENTUM, "Ly that this step should end with", momentumAbout("Ly", desired)),
};

export const OF_DECK = {
  "place.x": smooth("m", "CoM's place on the deck: x", (seen) => seen.pendulum.place.x),
  "place.y": smooth("m", "CoM's place on the deck: y", (seen) => seen.pendulum.place.y),
  pathError: smooth("m", "CoM's distance from the path", (seen) => pathError(seen.settings, seen.pendulum.place)),
  ...vector("deck", XYZ, "m", "Deck's position", (seen) => seen.deck.position),
  "deck.roll": smooth("rad", "Deck's roll", (seen) => seen.deck.axes.roll.value),
  "deck.pitch": smooth("rad", "Deck's pitch", (seen) => seen.deck.axes.pitch.value),
  "deck.vx": smooth("m/s", "Deck's velocity: x", (seen) => seen.deck.axes.x.rate),
  "deck.vy": smooth("m/s", "Deck's velocity: y", (seen) => seen.deck.axes.y.rate),
  "deck.vz": smooth("m/s", "Deck's velocity: z", (seen) => seen.deck.axes.z.rate),
};

export const OF_BODY = {
  "push.x": smooth("N", "Pushing force: x", (seen) => seen.load.forceX),
  "push.y": smooth("N", "Pushing force: y", (seen) => seen.load.forceY),
  "push.height": jumping("m", "Height of the push above the deck", (seen) => seen.load.height),
  ...vector("com", XYZ, "m", "CoM in the world", (seen) => seen.com),
  ...vector("leftAnkle", XYZ, "m", "Left ankle in the world", (seen) => seen.ankles.left),
  ...vector("rightAnkle", XYZ, "m", "Right ankle in the world", (seen) => seen.ankles.right),
  ...vector("torso", XYZ, "m", "Torso in the world", (seen) => seen.pose.position),
  ...vector("torso", ["qx", "qy", "qz", "qw"], "", "Torso's orientation", (seen) => seen.pose.orientation),
};

export const OF_CONTACTS = fullOnly({
  ...vector("leftForce", XYZ, "N", "Deck's force on the left foot", contact("left", "force")),
  ...vector("rightForce", XYZ, "N", "Deck's force on the right foot", contact("right", "force")),
  ...vector("leftPressure", XYZ, "m", "Left foot's centre of pressure", contact("left", "centre")),
  ...vector("rightPressure", XYZ, "m", "Right foot's centre of pressure", contact("right", "centre")),
});

export const OF_MARGIN = {
  margin: jumping("m", "How far the capture point is inside what steps can save", (seen) => seen.margin),
  pushMargin: jumping("N", "The 0.1 s push that would use up the margin", (seen) =>
    pushMarginOf(seen.margin, present(seen)),
  ),
  "capture.x": smooth("m", "Capture point on the deck, corrected for its motion: x", (seen) =>
    fromFoot(seen, "x", seen.capture.x),
  ),
  "capture.y": smooth("m", "Capture point on the deck, corrected for its motion: y", (seen) =>
    fromFoot(seen, "y", seen.capture.y),
  ),
};
