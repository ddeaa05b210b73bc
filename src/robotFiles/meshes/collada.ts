// A DAE file's triangles, placed as its scene has them, in metres.
import { mat4 } from "gl-matrix";
import { DEGREE } from "../../math/scalars.ts";
import { attribute, childAt, childrenOf, type Element, numbersIn, parseXml, within } from "../xml.ts";
import { addFan, type Mesh, transformed } from "./mesh.ts";

const MOST_NODES = 5000;
const DEEPEST = 50;

function cornersIn(primitive: Element): number[] {
  const inputs = childrenOf(primitive, "input");
  const offsetOf = (input?: Element) => Number(attribute(input, "offset") ?? 0);
  const stride = Math.max(...inputs.map(offsetOf)) + 1;
  const offset = offsetOf(inputs.find((input) => attribute(input, "semantic") === "VERTEX"));
  const lists = childrenOf(primitive, "p").map((list) =>
    numbersIn(list.textContent).filter((_, i) => i % stride === offset),
  );
  if (primitive.tagName === "triangles") return lists.flat();
  const corners: number[] = [];
  let at = 0;
  if (primitive.tagName === "polygons") for (const list of lists) addFan(corners, list);
  for (const count of numbersIn(childAt(primitive, "vcount")?.textContent)) {
    addFan(corners, lists[0]?.slice(at, at + count) ?? []);
    at += count;
  }
  return corners;
}

function moved(matrix: mat4, node: Element): mat4 {
  const out = mat4.copy(new Float64Array(16), matrix);
  for (const step of childrenOf(node).filter(({ tagName }) => /^(matrix|translate|rotate|scale)$/.test(tagName))) {
    const numbers = Float64Array.from(numbersIn(step.textContent));
    if (step.tagName === "matrix") mat4.multiply(out, out, mat4.transpose(numbers, numbers));
    else if (step.tagName === "rotate") mat4.rotate(out, out, numbers[3] * DEGREE, numbers);
    else mat4[step.tagName === "scale" ? "scale" : "translate"](out, out, numbers);
  }
  return out;
}

export function readCollada(bytes: Uint8Array): Mesh[] {
  const top = parseXml("it", bytes);
  const byId = new Map(within(top, "*").map((one) => [`#${attribute(one, "id")}`, one]));
  const isYUp = childAt(top, "asset", "up_axis")?.textContent?.trim() === "Y_UP";
  const follow = (holder: Element | undefined, name: string) => byId.get(attribute(holder, name) ?? "");

  function meshesOf(instance: Element): Mesh[] {
    const mesh = childAt(follow(instance, "url"), "mesh");
    const input = childrenOf(childAt(mesh, "vertices"), "input").find(
      (one) => attribute(one, "semantic") === "POSITION",
    );
    const positions = Float32Array.from(numbersIn(childAt(follow(input, "source"), "float_array")?.textContent));
    return childrenOf(mesh)
      .filter(({ tagName }) => /^(triangles|polylist|polygons)$/.test(tagName))
      .map((primitive) => {
        const bound = within(instance, "instance_material").find(
          (one) => attribute(one, "symbol") === attribute(primitive, "material"),
        );
        const effect = follow(childAt(follow(bound, "target"), "instance_effect"), "url");
        const colour = numbersIn(childAt(effect && within(effect, "diffuse")[0], "color")?.textContent);
        return {
          positions,
          isYUp,
          corners: Uint32Array.from(cornersIn(primitive)),
          colour: colour.length >= 3 ? colour.slice(0, 3) : undefined,
        };
      });
  }

  let nodes = 0;
  function walk(node: Element | undefined, above: mat4, depth: number): Mesh[] {
    if (!node || depth > DEEPEST || ++nodes > MOST_NODES) return [];
    const matrix = moved(above, node);
    const inner = [...childrenOf(node, "node"), ...childrenOf(node, "instance_node").map((one) => follow(one, "url"))];
    return [
      ...childrenOf(node, "instance_geometry")
        .flatMap(meshesOf)
        .map((mesh) => transformed(mesh, matrix)),
      ...inner.flatMap((one) => walk(one, matrix, depth + 1)),
    ];
  }

  const metre = Number(attribute(childAt(top, "asset", "unit"), "meter") ?? 1);
  const scene = follow(childAt(top, "scene", "instance_visual_scene"), "url") ?? within(top, "visual_scene")[0];
  return walk(scene, mat4.fromScaling(new Float64Array(16), [metre, metre, metre]), 0);
}
