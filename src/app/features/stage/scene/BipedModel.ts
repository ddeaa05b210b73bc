import {
  BufferAttribute,
  type BufferGeometry,
  Color,
  type ColorRepresentation,
  MeshStandardMaterial,
  SRGBColorSpace,
} from "three";
import type { MOST_TRIANGLES } from "../../../../robotFiles/look.ts";
import type { Robot } from "../../../../robots/robot.ts";
import { perSide, SIDES } from "../../../../robots/sides.ts";
import type { Biped } from "../../../../scenario/bipedSchema.ts";
import type { Robots } from "../../../workspace/Robots.ts";
import { type BipedPart, partsOf } from "../robot/biped.ts";
import { merge } from "../robot/parts.ts";
import { RiggedModel } from "./RiggedModel.ts";

const UNPAINTED = [0.72, 0.74, 0.77];
/** Black plastic would show no form, so the darkest colour is this. */
const DARKEST = 0.2;

function geometryOf(parts: BipedPart[], detail: keyof typeof MOST_TRIANGLES): BufferGeometry {
  const geometry = merge(parts.map((part) => ({ ...part[detail], bone: part.bone, mirror: 1, matrix: part.matrix })));
  const [colours, paint] = [new Float32Array(geometry.attributes.position.array.length), new Color()];
  let at = 0;
  for (const { colour = UNPAINTED, [detail]: surface } of parts) {
    const [red, green, blue] = colour.map((share) => DARKEST + (0.95 - DARKEST) * share);
    paint.setRGB(red, green, blue, SRGBColorSpace);
    for (const end = at + surface.positions.length; at < end; at += 3) paint.toArray(colours, at);
  }
  return geometry.setAttribute("color", new BufferAttribute(colours, 3));
}

/** A robot from a file, in its own colours but for its feet. */
export class BipedModel extends RiggedModel {
  private readonly parts: BipedPart[];
  private readonly feet = perSide(() => new MeshStandardMaterial({ roughness: 0.5 }));

  constructor(robot: Robot, biped: Biped, robots: Robots, shell?: ColorRepresentation) {
    super(robot);
    this.parts = partsOf(robot, biped, robots);
    const body = new MeshStandardMaterial({
      color: shell ?? "white",
      vertexColors: !shell,
      roughness: 0.45,
      metalness: 0.15,
    });
    for (const foot of [null, ...SIDES]) {
      const parts = this.parts.filter((part) => part.foot === foot);
      this.addMesh(geometryOf(parts, "fine"), () => geometryOf(parts, "coarse"), foot ? this.feet[foot] : body);
    }
  }

  silhouette(): BufferGeometry {
    return geometryOf(this.parts, "rough");
  }

  setFootColors(left: ColorRepresentation, right: ColorRepresentation): void {
    this.feet.left.color.set(left);
    this.feet.right.color.set(right);
  }
}
