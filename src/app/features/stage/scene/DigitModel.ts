import type { BufferGeometry, ColorRepresentation } from "three";
import { DIGIT } from "../../../../robots/digit/digit.ts";
import { assemble } from "../robot/assembly.ts";
import { createMaterials, type Finish, type Materials, TEAL } from "../robot/materials.ts";
import { merge, type Piece, piecesOf } from "../robot/parts.ts";
import { COARSE, FINE, SILHOUETTE } from "../robot/Solid.ts";
import { RiggedModel } from "./RiggedModel.ts";

/** One mesh for each finish. */
export class DigitModel extends RiggedModel {
  private readonly materials: Materials;
  private readonly parts = assemble();

  constructor({ shellColor = TEAL }: { shellColor?: ColorRepresentation } = {}) {
    super(DIGIT);
    this.materials = createMaterials(shellColor);
    const fine = piecesOf(this.parts, FINE);
    let coarse: Piece[] | undefined;
    for (const finish of Object.keys(this.materials) as Finish[]) {
      const ofFinish = (pieces: Piece[]) => merge(pieces.filter((piece) => piece.finish === finish));
      const lighter = () => {
        coarse ??= piecesOf(this.parts, COARSE);
        return ofFinish(coarse);
      };
      const mesh = this.addMesh(ofFinish(fine), lighter, this.materials[finish]);
      mesh.name = finish;
      // Lenses and accents lie on other parts, so their shadows would only cost draw calls.
      mesh.castShadow = finish !== "glass" && !finish.endsWith("Accent");
    }
  }

  silhouette(): BufferGeometry {
    return merge(piecesOf(this.parts, SILHOUETTE));
  }

  /** Until this is called, the accents on the feet have the shell's colour. */
  setFootColors(left: ColorRepresentation, right: ColorRepresentation): void {
    this.materials.leftAccent.color.set(left);
    this.materials.rightAccent.color.set(right);
  }
}
