// A foot, drawn in the left sole's frame (x forward, z up from the underside) and then moved to its link's. Metres.
import { Matrix4, Quaternion, Vector3 } from "three";
import { frameOn, SOLE } from "../../../../robots/digit/body.ts";
import type { Side } from "../../../../robots/sides.ts";
import type { Pulley } from "./outlines.ts";
import type { Part } from "./parts.ts";
import type { Solid } from "./Solid.ts";
import { alongX, alongY, beam, drum, plate } from "./shapes.ts";

const ANKLE_HEIGHT = 0.063;

/** The pad from above, narrower at the heel. */
function footprint(inset: number): Pulley[] {
  const [x, y] = [SOLE.length / 2, SOLE.width / 2];
  return [
    [x - 0.028, 0.028 - y, 0.028 - inset],
    [x - 0.028, y - 0.028, 0.028 - inset],
    [0.024 - x, y - 0.029, 0.024 - inset],
    [0.024 - x, 0.029 - y, 0.024 - inset],
  ];
}

/** `side` only chooses the accent: like every part, the right foot is mirrored when it is mounted. */
export function footPart(side: Side): Part {
  const sole = frameOn("left-sole");
  const soleToLink = new Matrix4()
    .makeRotationFromQuaternion(new Quaternion().fromArray(sole.orientation))
    .setPosition(new Vector3().fromArray(sole.position));
  const inLink = (...solids: Solid[]) => solids.map((solid) => solid.transform(soleToLink));

  // The keel rises to the ankle, and is thin enough to pass between the rods and inside the tarsus's fork.
  const keel = plate(
    [
      [0.017, -0.075, 0.004],
      [ANKLE_HEIGHT, 0, 0.014],
      [0.018, 0.052, 0.005],
    ],
    -0.009,
    0.009,
    0.003,
  );
  const toeCap = beam(
    [
      [0.03, -0.026, 0.026, 0.008, 0.034, 0.011],
      [0.06, -0.031, 0.031, 0.006, 0.03, 0.01],
      [0.106, -0.025, 0.025, 0.005, 0.022, 0.007],
    ],
    { bevel: 0.006 },
  );
  return {
    rubber: inLink(plate(footprint(0), 0, 0.011, 0.003)),
    casing: inLink(plate(footprint(0.005), 0.012, 0.019, 0.003), alongY(keel)),
    steel: inLink(alongY(drum(0.004, -0.026, 0.026, 0.001)).translate(-0.042, 0, 0.028)),
    [`${side}Accent`]: inLink(alongX(toeCap), plate(footprint(0.002), 0.009, 0.015, 0.001)),
  };
}
