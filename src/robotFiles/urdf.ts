// A URDF as MJCF, so that one path reads both. MuJoCo's own reading of URDF drops what is only drawn, and refuses the
// massless links and careless inertias that real ones have.

import { element, wFirst } from "../engine/xml.ts";
import type { Quat } from "../math/vectors.ts";
import { fromYawPitchRoll, newQuat } from "../math/vectors.ts";
import { turnedInertia } from "../robots/inertia.ts";
import { InputError, quote } from "../scenario/errors.ts";
import { counted } from "../scenario/numbers.ts";
import { MODEL_LIMITS } from "./folder.ts";
import { attribute, childAt, childrenOf, type Element, numbersIn, within } from "./xml.ts";

const escaped = (text = "") => text.replace(/[<>&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function numbersOf(holder: Element | undefined, name: string, usual: number[]): number[] {
  const numbers = numbersIn(attribute(holder, name));
  if (numbers.length === 0) return usual;
  if (numbers.length === usual.length && numbers.every(Number.isFinite)) return numbers;
  throw new InputError(
    `line ${holder?.lineNumber}: ${name} is ${quote(attribute(holder, name))}; it must be ${counted(usual.length, "number")}`,
  );
}
const numberOf = (holder: Element | undefined, name: string) => numbersOf(holder, name, [0])[0];

function turnOf(holder: Element | undefined): Quat {
  const [roll, pitch, yaw] = numbersOf(childAt(holder, "origin"), "rpy", [0, 0, 0]);
  return fromYawPitchRoll(newQuat(), yaw, pitch, roll);
}
const placeOf = (holder: Element | undefined) => ({
  pos: numbersOf(childAt(holder, "origin"), "xyz", [0, 0, 0]),
  quat: wFirst(turnOf(holder)),
});

function inertialOf(link: Element): string {
  const inertial = childAt(link, "inertial");
  const mass = numberOf(childAt(inertial, "mass"), "value");
  const written = ["ixx", "iyy", "izz", "ixy", "ixz", "iyz"].map((name) =>
    numberOf(childAt(inertial, "inertia"), name),
  );
  const [xx, yy, zz, xy, xz, yz] = written;
  const determinant = xx * (yy * zz - yz * yz) - xy * (xy * zz - yz * xz) + xz * (xy * yz - yy * xz);
  const isPossible = xx > 1e-12 && xx * yy > xy * xy && determinant > 1e-36;
  const moments = isPossible ? written : written.map((value, i) => (i < 3 ? Math.max(Math.abs(value), 1e-9) : 0));
  return element("inertial", {
    pos: placeOf(inertial).pos,
    mass: Math.max(mass, 1e-6),
    fullinertia: turnedInertia(moments, turnOf(inertial)),
  });
}

function hingeOf(joint: Element | undefined): string {
  const type = attribute(joint, "type") ?? "";
  if (!/^(revolute|continuous|prismatic)$/.test(type)) return "";
  const [limit, dynamics] = [childAt(joint, "limit"), childAt(joint, "dynamics")];
  const [range, effort] = [[numberOf(limit, "lower"), numberOf(limit, "upper")], Math.abs(numberOf(limit, "effort"))];
  return element("joint", {
    name: escaped(attribute(joint, "name")),
    type: type === "prismatic" ? "slide" : "hinge",
    axis: numbersOf(childAt(joint, "axis"), "xyz", [1, 0, 0]),
    range: type !== "continuous" && range[0] < range[1] ? range : undefined,
    actuatorfrcrange: effort > 0 ? [-effort, effort] : undefined,
    damping: numberOf(dynamics, "damping"),
    frictionloss: numberOf(dynamics, "friction"),
  });
}

export function urdfAsMjcf(robot: Element): string {
  if (childrenOf(robot).some(({ tagName }) => tagName.startsWith("xacro:"))) {
    throw new InputError("it is a xacro template. Expand it first: xacro in.xacro > out.urdf");
  }
  const links = new Map(childrenOf(robot, "link").map((link) => [attribute(link, "name"), link]));
  const end = (joint: Element, tag: string) => attribute(childAt(joint, tag), "link");
  const joints = childrenOf(robot, "joint");
  const stray = joints.find((joint) => !links.has(end(joint, "parent")) || !links.has(end(joint, "child")));
  if (stray)
    throw new InputError(
      `line ${stray.lineNumber}: the joint ${quote(attribute(stray, "name"))} joins a link that is not there`,
    );
  if (links.size > MODEL_LIMITS.bodies)
    throw new InputError(`it has ${links.size} links; the limit is ${MODEL_LIMITS.bodies}`);
  const colours = new Map(
    within(robot, "material")
      .filter((one) => childAt(one, "color"))
      .map((one) => [attribute(one, "name"), one]),
  );
  const meshes: string[] = [];

  function shapeOf(geometry: Element | undefined) {
    const [radius, length] = ["radius", "length"].map((name) => numberOf(geometry, name));
    if (geometry?.tagName === "mesh") {
      const mesh = `mesh${meshes.length}`;
      meshes.push(
        element("mesh", {
          name: mesh,
          file: escaped(attribute(geometry, "filename")),
          scale: numbersOf(geometry, "scale", [1, 1, 1]),
        }),
      );
      return { type: "mesh", mesh };
    }
    const sizes = {
      box: numbersOf(geometry, "size", [0, 0, 0]).map((side) => side / 2),
      sphere: [radius],
      cylinder: [radius, length / 2],
      capsule: [radius, length / 2],
    };
    const size = Object.entries(sizes).find(([type]) => type === geometry?.tagName)?.[1];
    return size?.every((value) => value > 0) ? { type: geometry?.tagName, size } : null;
  }

  function geomOf(part: Element): string {
    const shape = shapeOf(childrenOf(childAt(part, "geometry"))[0]);
    const material = childAt(part, "material");
    const colour = childAt(material, "color") ?? childAt(colours.get(attribute(material, "name")), "color");
    const use =
      part.tagName === "visual"
        ? { contype: 0, conaffinity: 0, rgba: colour && numbersOf(colour, "rgba", [1, 1, 1, 1]) }
        : { group: 3 };
    return shape ? element("geom", { ...shape, ...placeOf(part), ...use }) : "";
  }

  const seen = new Set<string | undefined>();
  function bodyOf(name: string | undefined, joint?: Element): string {
    if (seen.has(name)) throw new InputError(`the link ${quote(name)} has two parents`);
    seen.add(name);
    const link = links.get(name) as Element;
    const children = joints.filter((one) => end(one, "parent") === name);
    // A link for the world only holds the base.
    if (!joint && children.length === 1 && attribute(children[0], "type") === "floating")
      return bodyOf(end(children[0], "child"));
    const geoms = [...childrenOf(link, "visual"), ...childrenOf(link, "collision")].map(geomOf);
    return element(
      "body",
      { name: escaped(name), ...placeOf(joint) },
      inertialOf(link),
      hingeOf(joint),
      ...geoms,
      ...children.map((one) => bodyOf(end(one, "child"), one)),
    );
  }

  const bodies = [...links.keys()]
    .filter((name) => !joints.some((joint) => end(joint, "child") === name))
    .map((name) => bodyOf(name));
  const meshdir = attribute(childAt(robot, "mujoco", "compiler"), "meshdir");
  const compiler = element("compiler", { angle: "radian", meshdir: meshdir && escaped(meshdir) });
  return element(
    "mujoco",
    { model: escaped(attribute(robot, "name")) },
    compiler,
    element("asset", {}, ...meshes),
    element("worldbody", {}, ...bodies),
  );
}
