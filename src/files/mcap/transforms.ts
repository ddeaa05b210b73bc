// A TF frame is given relative to its parent. Its pose in the world is the whole chain composed.

import { quat, vec3 } from "gl-matrix";
import { composed } from "../../math/placements.ts";
import { clamp } from "../../math/scalars.ts";
import { lastAtMost } from "../../math/search.ts";
import type { Placement, Quat, Vec3 } from "../../math/vectors.ts";
import { newQuat, newVec3 } from "../../math/vectors.ts";
import { quote } from "../../scenario/errors.ts";
import { ARRIVAL } from "../tables/join.ts";
import type { Column, Table } from "../tables/table.ts";
import { isConstant } from "../tables/table.ts";

const PARTS = [...[..."xyz"].map((axis) => `translation.${axis}`), ...[..."xyzw"].map((axis) => `rotation.${axis}`)];
const DEEPEST = 64;
/** Odometry's frame moves smoothly, and those above it leap at each correction. */
const SMOOTH_WORLD = /(^|\/)odom\w*$/;
const BODY = /^(base|base_link\w{0,4}|pelvis|trunk|torso|body)$/;

/** By the names of their parts. */
export type Links = Map<string, Table>;

/** The parts of a frame's chain, from the top down. */
export function chainOf(links: Links, part: string): string[] {
  const chain = [part];
  for (let parent = links.get(part)?.frames?.[0] ?? ""; !SMOOTH_WORLD.test(parent) && chain.length < DEEPEST; ) {
    const above = [...links].find(([name, { frames }]) => frames?.[1] === parent && !chain.includes(name));
    if (!above) break;
    chain.unshift(above[0]);
    parent = above[1].frames?.[0] ?? "";
  }
  return chain;
}

const poseColumns = ({ columns }: Table) => PARTS.map((part) => columns.find(({ header }) => header.endsWith(part)));
const moves = (link: Table) => poseColumns(link).some((column) => column && !isConstant(column.values));

function timesOf({ columns }: Table): Float64Array {
  const stamps = columns.find(({ header }) => /stamp \(s\)$/.test(header));
  return (stamps && !isConstant(stamps.values) ? stamps : (columns.find(({ header }) => header === ARRIVAL) as Column))
    .values;
}

/** Between two of its messages, and held before the first and after the last. */
function poser(link: Table): (time: number) => Placement {
  const [columns, times] = [poseColumns(link), timesOf(link)];
  const rows = [...times.keys()].sort((a, b) => times[a] - times[b]);
  const sorted = rows.map((row) => times[row]);
  return (time) => {
    const at = Math.max(0, lastAtMost(sorted, time));
    const next = Math.min(at + 1, rows.length - 1);
    const share = clamp((time - sorted[at]) / (sorted[next] - sorted[at] || Infinity), 0, 1);
    const [from, to] = [at, next].map((i) => columns.map((column) => column?.values[rows[i]] ?? Number.NaN));
    return {
      position: vec3.lerp(newVec3(), from, to, share) as Vec3,
      orientation: quat.slerp(newQuat(), from.slice(3), to.slice(3), share) as Quat,
    };
  };
}

/** The last link's table with the chain's pose, at the times of the busiest link that moves. */
export function composedChain(chain: Table[]): Table {
  const own = chain[chain.length - 1];
  if (chain.length === 1) return own;
  const clock = chain.filter(moves).sort((a, b) => b.lines.length - a.lines.length)[0] ?? own;
  const posers = chain.map(poser);
  const poses = Array.from(timesOf(clock), (time) => {
    const { position, orientation } = posers.map((at) => at(time)).reduce((outer, inner) => composed(outer, inner));
    return [...position, ...orientation];
  });
  const pose = poseColumns(own).flatMap((column, i) =>
    column ? { ...column, values: Float64Array.from(poses, (one) => one[i]) } : [],
  );
  const frames = [chain[0].frames?.[0] ?? "", ...chain.map((link) => link.frames?.[1] ?? "")];
  return {
    ...own,
    columns: [...clock.columns.filter(({ header }) => / \(s\)$/.test(header)), ...pose],
    lines: clock.lines,
    frames: [frames[0], frames[frames.length - 1]],
    notes: [...own.notes, `Composed the frames ${frames.map(quote).join(" → ")}.`],
  };
}

/** The likely frames of each tree that moves: the deck and the first body by their names, or else the last to add a motion. */
export function likelyFrames(links: Links): Set<string> {
  const moving = new Set([...links].flatMap(([name, link]) => (moves(link) ? name : [])));
  const frames = [...links].map(([name, link]) => {
    const chain = chainOf(links, name);
    return { name, chain, top: chain.find((one) => moving.has(one)), child: link.frames?.[1] ?? "" };
  });
  const likely = [...new Set(frames.flatMap(({ top }) => top ?? []))].flatMap((top) => {
    const tree = frames.filter((frame) => frame.top === top).sort((a, b) => a.chain.length - b.chain.length);
    const named = [/deck/, BODY].flatMap((pattern) => tree.find(({ child }) => pattern.test(child)) ?? []);
    const adding = tree.filter(({ name }) => moving.has(name));
    return named.length
      ? named
      : adding.filter(({ name }) => !adding.some(({ chain }) => chain.slice(0, -1).includes(name)));
  });
  return new Set(likely.map(({ name }) => name));
}
