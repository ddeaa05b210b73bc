import { Box3, Color, type MeshStandardMaterial, type SkinnedMesh, Vector3 } from "three";
import { expect, test } from "vitest";
import { newVec3 } from "../../../../math/vectors.ts";
import { DIGIT_BODY, jointIndex, LINKS, linkIndex, RODS, SOLE } from "../../../../robots/digit/body.ts";
import { standingPose } from "../../../../robots/digit/pose.ts";
import { Skeleton } from "../../../../robots/Skeleton.ts";
import { SIDES } from "../../../../robots/sides.ts";
import { rodBone } from "../robot/assembly.ts";
import { DigitModel } from "./DigitModel.ts";

const meshesOf = (model: DigitModel) => model.children as SkinnedMesh[];

/** The vertices on one bone: as built, in the bone's frame, and as drawn, in the world. */
function verticesOn(model: DigitModel, bone: number): { built: Vector3; drawn: Vector3 }[] {
  model.updateMatrixWorld();
  return meshesOf(model).flatMap((mesh) => {
    const { position, skinIndex } = mesh.geometry.attributes;
    return Array.from({ length: position.count }, (_, vertex) => vertex)
      .filter((vertex) => skinIndex.getX(vertex) === bone)
      .map((vertex) => ({
        built: new Vector3().fromBufferAttribute(position, vertex),
        drawn: mesh.getVertexPosition(vertex, new Vector3()).applyMatrix4(mesh.matrixWorld),
      }));
  });
}

test.each(SIDES)("standing, the %s sole rests on the ground and is as long as the real one", (side) => {
  const foot = verticesOn(new DigitModel(), linkIndex(`${side}-toe-roll`));
  const { min, max } = new Box3().setFromPoints(foot.map(({ drawn }) => drawn));
  expect(min.z).toBeCloseTo(0, 3);
  expect(max.x - min.x).toBeCloseTo(SOLE.length, 2);
});

test("every link is drawn, and no part strays more than 4 cm outside the real one's bounds", () => {
  const model = new DigitModel();
  LINKS.forEach(({ name, extent: [min, max] }, link) => {
    const bounds = new Box3(new Vector3(...min), new Vector3(...max));
    const distances = verticesOn(model, link).map(({ built }) => bounds.distanceToPoint(built));
    expect(distances.length, name).toBeGreaterThan(0);
    expect(Math.max(...distances), name).toBeLessThan(0.04);
  });
});

test("each rod's ball ends stay on their joints when the legs move, kilometres from the origin", () => {
  const pose = standingPose();
  pose.position.set([5000, -3000, 1]);
  pose.orientation.set([0, 0, Math.sin(0.4), Math.cos(0.4)]);
  for (const [name, change] of Object.entries({ "left-knee": -0.4, "left-tarsus": 0.42, "right-hip-pitch": 0.5 })) {
    pose.angles[jointIndex(name)] += change;
  }
  const model = new DigitModel();
  model.setPose(pose);
  const skeleton = new Skeleton(DIGIT_BODY).place(pose);

  RODS.forEach(({ name, from, to, length }, rod) => {
    const vertices = verticesOn(model, rodBone(rod));
    for (const [end, z] of [
      [from, 0],
      [to, length],
    ] as const) {
      const equator = vertices.filter(({ built }) => Math.abs(built.z - z) < 1e-4).map(({ drawn }) => drawn);
      const centre = new Box3().setFromPoints(equator).getCenter(new Vector3());
      expect(centre.distanceTo(new Vector3(...skeleton.locate(newVec3(), end))), name).toBeLessThan(1e-4);
    }
  });
  for (const { matrixWorld } of meshesOf(model)[0].skeleton.bones) {
    expect(new Vector3().setFromMatrixPosition(matrixWorld).length()).toBeLessThan(1.2);
  }
});

test("colouring one robot's feet leaves another's alone", () => {
  const leftColor = (model: DigitModel) =>
    ((model.getObjectByName("leftAccent") as SkinnedMesh).material as MeshStandardMaterial).color;
  const [first, second] = [new DigitModel(), new DigitModel({ shellColor: "purple" })];
  first.setFootColors("blue", "orange");
  expect(leftColor(first)).toEqual(new Color("blue"));
  expect(leftColor(second)).toEqual(new Color("purple"));
});

test("a robot takes at most 12 draw calls and 45,000 triangles, all with normals", () => {
  const geometries = meshesOf(new DigitModel()).map(({ geometry }) => geometry);
  expect(geometries.length).toBeLessThanOrEqual(12);
  expect(geometries.reduce((sum, { index }) => sum + (index?.count ?? 0) / 3, 0)).toBeLessThanOrEqual(45_000);
  expect(geometries.every(({ attributes }) => attributes.normal.array.every(Number.isFinite))).toBe(true);
});
