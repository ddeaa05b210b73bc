// The numbers in a message, each by its path.
import { LONGEST_LIST } from "./ros.ts";

type Fields = Record<string, unknown>;
const isFields = (value: unknown): value is Fields => typeof value === "object" && value !== null;

const DEEPEST = 16;

function secondsIn({ sec, secs = sec, nsec, nsecs = nsec, nanosec = nsecs }: Fields): number | null {
  return typeof secs === "number" && typeof nanosec === "number" ? secs + nanosec / 1e9 : null;
}

/** A stamp becomes one number. Lists beside a list of names, as in a JointState, are keyed by those names. */
export function eachNumber(value: unknown, take: (path: string, value: number) => void, path = "", depth = 0): void {
  if (typeof value === "number" || typeof value === "boolean") take(path, Number(value));
  if (!isFields(value) || depth > DEEPEST) return;
  if (Array.isArray(value)) {
    if (value.length > LONGEST_LIST) return;
    for (const [i, item] of value.entries()) eachNumber(item, take, `${path}[${i}]`, depth + 1);
    return;
  }
  const seconds = secondsIn(value);
  if (seconds !== null) take(`${path} (s)`, seconds);
  if (seconds !== null && Object.keys(value).length === 2) return;
  const names = [value.name, value.joint_names].find(Array.isArray);
  for (const [key, field] of Object.entries(value)) {
    if (names && Array.isArray(field) && field.length === names.length) {
      for (const [i, item] of field.entries()) eachNumber(item, take, `${path}.${names[i]}.${key}`, depth + 1);
    } else eachNumber(field, take, `${path}.${key}`, depth + 1);
  }
}

/** The transforms in a TFMessage or a Foxglove FrameTransform(s), by their child frames. Null for any other message. */
export function framesIn(message: unknown): [string, Fields][] | null {
  if (!isFields(message)) return null;
  const list = Array.isArray(message.transforms) ? message.transforms : "parent_frame_id" in message ? [message] : null;
  return (
    list?.filter(isFields).map((transform) => [String(transform.child_frame_id).replace(/^\//, ""), transform]) ?? null
  );
}

/** The frame that a message is given in, and the one that it tells of. */
export function frameNamesIn(message: unknown): [parent: string, child: string] | undefined {
  if (!isFields(message)) return undefined;
  const parent = message.parent_frame_id ?? (isFields(message.header) ? message.header : message).frame_id;
  const plain = (name: unknown) => String(name ?? "").replace(/^\//, "");
  return typeof parent === "string" ? [plain(parent), plain(message.child_frame_id)] : undefined;
}
