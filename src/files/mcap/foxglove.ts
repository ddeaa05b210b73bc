// The walk as Foxglove's standard messages. Each link of the robot is a frame, and its shape is fixed to that frame,
// so the scene is sent once and only the transforms follow.
import type { Color, FrameTransform, SceneEntity, Time } from "@foxglove/schemas";
import { vec3 } from "gl-matrix";
import { fromYawPitchRoll, newQuat, newVec3 } from "../../math/vectors.ts";
import type { StepRecord } from "../../measure/landing.ts";
import type { Pose } from "../../robots/body.ts";
import type { Robot } from "../../robots/robot.ts";
import { Skeleton } from "../../robots/Skeleton.ts";
import { SIDES } from "../../robots/sides.ts";
import { type Frame, readPose } from "../../simulation/frames.ts";
import { AT } from "../../simulation/signals.ts";

const colour = (r: number, g: number, b: number, a = 1): Color => ({ r, g, b, a });
const COLOURS = {
  shell: colour(0.09, 0.58, 0.61),
  limb: colour(0.72, 0.74, 0.76),
  rod: colour(0.2, 0.22, 0.25),
  deck: colour(0.79, 0.74, 0.66),
  left: colour(0.04, 0.44, 0.76),
  right: colour(0.85, 0.49, 0),
};
/** A link's bounding box is drawn this much smaller, since the real part does not fill it. */
const SHRINK = 0.8;

const round = (value: number) => Math.round(value * 1e5) / 1e5 || 0;
const xyz = (v: ArrayLike<number>) => ({ x: round(v[0]), y: round(v[1]), z: round(v[2]) });
const xyzw = (q: ArrayLike<number>) => ({ ...xyz(q), w: round(q[3]) });
const poseAt = (position: ArrayLike<number>, yaw = 0) => ({
  position: xyz(position),
  orientation: xyzw(fromYawPitchRoll(newQuat(), yaw, 0, 0)),
});

function entity(timestamp: Time, frame: string, id: string, shapes: Partial<SceneEntity>, lifetime = 0): SceneEntity {
  const nothing = {
    metadata: [],
    arrows: [],
    cubes: [],
    spheres: [],
    cylinders: [],
    lines: [],
    triangles: [],
    texts: [],
    models: [],
  };
  return {
    timestamp,
    frame_id: frame,
    id,
    lifetime: { sec: lifetime, nsec: 0 },
    frame_locked: true,
    ...nothing,
    ...shapes,
  };
}

const FOOTPRINT_LIFETIME = 20;

export class FoxgloveScene {
  private readonly skeleton: Skeleton;
  private readonly pose: Pose;
  /** Each link's, kept apart from the three that are not the robot's. */
  private readonly frames: string[];

  constructor(private readonly robot: Robot) {
    this.skeleton = new Skeleton(robot);
    this.pose = robot.standingPose();
    this.frames = robot.links.map(({ name }) => (/^(world|deck|com)$/.test(name) ? `${name}_link` : name));
  }

  transforms(timestamp: Time, frame: Frame): FrameTransform[] {
    const place = (child: string, position: ArrayLike<number>, orientation: ArrayLike<number>): FrameTransform => ({
      timestamp,
      parent_frame_id: "world",
      child_frame_id: child,
      translation: xyz(position),
      rotation: xyzw(orientation),
    });
    const tilt = fromYawPitchRoll(newQuat(), 0, frame[AT["deck.pitch"]], frame[AT["deck.roll"]]);
    const { links } = this.skeleton.place(readPose(this.pose, frame));
    return [
      place("deck", frame.subarray(AT["deck.x"]), tilt),
      place("com", frame.subarray(AT["com.x"]), newQuat()),
      ...this.frames.map((name, i) => place(name, links[i].position, links[i].orientation)),
    ];
  }

  /** The robot, and the deck around it. */
  bodies(timestamp: Time, frame: Frame): SceneEntity[] {
    const links = this.robot.links.map(({ extent: [low, high] }, link) => {
      const name = this.frames[link];
      const size = xyz(high.map((end, i) => SHRINK * Math.abs(end - low[i])));
      const foot = SIDES.find((side) => this.robot.feet[side].link === link);
      const color = foot ? COLOURS[foot] : link === 0 || /shin|shoulder-yaw/.test(name) ? COLOURS.shell : COLOURS.limb;
      return entity(timestamp, name, name, {
        cubes: [{ pose: poseAt(vec3.lerp(newVec3(), low, high, 0.5)), size, color }],
      });
    });
    const under = poseAt([Math.round(frame[AT["place.x"]]), Math.round(frame[AT["place.y"]]), -0.05]);
    return [
      ...links,
      entity(timestamp, "deck", "deck", { cubes: [{ pose: under, size: xyz([12, 4, 0.1]), color: COLOURS.deck }] }),
    ];
  }

  /** A rod joins two links, so it is sent with every pose. */
  rods(timestamp: Time, frame: Frame): SceneEntity {
    this.skeleton.place(readPose(this.pose, frame));
    const points = this.robot.rods.flatMap(({ from, to }) =>
      [from, to].map((end) => xyz(this.skeleton.locate(newVec3(), end))),
    );
    const pairs = 2;
    const look = { thickness: 0.012, scale_invariant: false, color: COLOURS.rod, colors: [], indices: [] };
    return entity(timestamp, "world", "rods", { lines: [{ type: pairs, pose: poseAt([0, 0, 0]), points, ...look }] });
  }

  footprint(timestamp: Time, { foothold, footYaw, support, index }: StepRecord): SceneEntity {
    const cube = {
      pose: poseAt([foothold.x, foothold.y, 0], footYaw),
      size: xyz([this.robot.sole.length, this.robot.sole.width, 0.004]),
      color: support === "left" ? COLOURS.right : COLOURS.left,
    };
    return entity(timestamp, "deck", `footprint-${index}`, { cubes: [cube] }, FOOTPRINT_LIFETIME);
  }
}
