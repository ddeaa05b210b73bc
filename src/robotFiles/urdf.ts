// A URDF as MJCF, so that one path reads both. MuJoCo's own reading of URDF drops what is only drawn, and refuses the
// massless links and careless inertias that real ones have.

import { element, wFirst } from "../engine/xml.ts";
import type { Quat } from "../math/vectors.ts";
import { fromYawPitchRoll, newQuat } from "../math/vectors.ts";
import { namer, someOf } from "../robots/biped/names.ts";
import { turnedInertia } from "../robots/inertia.ts";
import { InputError, quote } from "../scenario/errors.ts";
import { counted } from "../scenario/numbers.ts";
import { MODEL_LIMITS } from "./folder.ts";
import { attribute, childAt, childrenOf, type Element, numbersIn, within } from "./xml.ts";

const MOVING = /^(revolute|continuous|prismatic)$/;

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

const rangeOf = (joint: Element | undefined) => ["lower", "upper"].map((end) => numberOf(childAt(joint, "limit"), end));
const hasNoTravel = (joint: Element | undefined) =>
  attribute(joint, "type") !== "continuous" &&
  childAt(joint, "limit") !== undefined &&
  rangeOf(joint)[0] >= rangeOf(joint)[1];

/** MuJoCo refuses a range with no width, rad. */
const LOCKED = 1e-6;

function hingeOf(joint: Element | undefined, mayLock: boolean): string {
  const type = attribute(joint, "type") ?? "";
  if (!MOVING.test(type)) return "";
  const [limit, dynamics] = [childAt(joint, "limit"), childAt(joint, "dynamics")];
  const [[low, high], effort] = [rangeOf(joint), Math.abs(numberOf(limit, "effort"))];
  const locked = mayLock && hasNoTravel(joint) && low === high ? [low - LOCKED, low + LOCKED] : undefined;
  return element("joint", {
    name: escaped(attribute(joint, "name")),
    type: type === "prismatic" ? "slide" : "hinge",
    axis: numbersOf(childAt(joint, "axis"), "xyz", [1, 0, 0]),
    range: type !== "continuous" && low < high ? [low, high] : locked,
    actuatorfrcrange: effort > 0 ? [-effort, effort] : undefined,
    damping: numberOf(dynamics, "damping"),
    frictionloss: numberOf(dynamics, "friction"),
  });
}

function couplingOf(joint: Element): string {
  const mimic = childAt(joint, "mimic");
  const polycoef = [numberOf(mimic, "offset"), numbersOf(mimic, "multiplier", [1])[0], 0, 0, 0];
  return element("joint", {
    joint1: escaped(attribute(joint, "name")),
    joint2: escaped(attribute(mimic, "joint")),
    polycoef,
  });
}

/** What it says that MJCF has no word for. `moving` are its joints that are not fixed, and `unlimited` those whose limits were dropped. */
function warningsOf(robot: Element, moving: Element[], unlimited: Element[]): string[] {
  const namesOf = (joints: Element[]) => someOf(joints.map((joint) => namer()(attribute(joint, "name") ?? "")));
  const speedOf = (joint: Element) => numberOf(childAt(joint, "limit"), "velocity") || Infinity;
  const slowest = Math.min(...moving.map(speedOf));
  const planar = childrenOf(robot, "joint").filter((joint) => attribute(joint, "type") === "planar");
  return [
    slowest < Infinity &&
      `Its joints' velocity limits are not simulated. The lowest is ${slowest} rad/s: ${namesOf(moving.filter((joint) => speedOf(joint) === slowest))}.`,
    unlimited.length > 0 &&
      `These joints have limits that leave no travel, which were taken to mean none: ${namesOf(unlimited)}.`,
    planar.length > 0 && `These planar joints are welded: ${namesOf(planar)}.`,
    ["mu1", "lateral_friction"].some((tag) => within(robot, tag).length > 0) &&
      "The friction that it gives for Gazebo or Bullet is not read. Set deck.friction in its place.",
  ].filter((warning) => warning !== false);
}

export function urdfAsMjcf(robot: Element): { text: string; warnings: string[] } {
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
  if (![...links.values()].some((link) => numberOf(childAt(link, "inertial", "mass"), "value") > 0))
    throw new InputError("no link has a mass. Give each an <inertial>, with its mass and inertia");
  const moving = joints.filter((joint) => MOVING.test(attribute(joint, "type") ?? ""));
  const isMoving = (name: string | undefined) => moving.some((joint) => attribute(joint, "name") === name);
  // A CAD export writes zeros for the limits that nobody filled in.
  const mayLock = (joint?: Element) =>
    moving.filter(hasNoTravel).length < moving.length / 2 && numberOf(childAt(joint, "limit"), "effort") !== 0;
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
    if (!joint && name === "world") return children.map((one) => bodyOf(end(one, "child"), one)).join("");
    const geoms = [...childrenOf(link, "visual"), ...childrenOf(link, "collision")].map(geomOf);
    return element(
      "body",
      { name: name === "world" ? "world_link" : escaped(name), ...placeOf(joint) },
      inertialOf(link),
      hingeOf(joint, mayLock(joint)),
      ...geoms,
      ...children.map((one) => bodyOf(end(one, "child"), one)),
    );
  }

  const bodies = [...links.keys()]
    .filter((name) => !joints.some((joint) => end(joint, "child") === name))
    .map((name) => bodyOf(name));
  const meshdir = attribute(childAt(robot, "mujoco", "compiler"), "meshdir");
  const compiler = element("compiler", { angle: "radian", meshdir: meshdir && escaped(meshdir) });
  const couplings = moving.filter((joint) => isMoving(attribute(childAt(joint, "mimic"), "joint"))).map(couplingOf);
  const text = element(
    "mujoco",
    { model: escaped(attribute(robot, "name")) },
    compiler,
    element("asset", {}, ...meshes),
    element("worldbody", {}, ...bodies),
    element("equality", {}, ...couplings),
  );
  const unlimited = moving.filter(
    (joint) => hasNoTravel(joint) && !(mayLock(joint) && rangeOf(joint)[0] === rangeOf(joint)[1]),
  );
  return { text, warnings: warningsOf(robot, moving, unlimited) };
}
