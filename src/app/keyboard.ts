import { clamp } from "../math/scalars.ts";
import type { Quantity } from "../scenario/fields.ts";
import { fieldAt } from "../scenario/paths.ts";
import { change, restart, shoveAlongHeading } from "./run/actions.ts";
import { pauseAt, stepFrames, stepLandings, togglePlaying } from "./run/cursor.ts";
import { useStore } from "./store.ts";

/** What one press adds to the desired momentum, kg·m²/s. */
const MOMENTUM_STEP = 2;
/** While a key is held: rad/s, and m/s. */
const TURN_RATE = 0.4;
const SIDESTEP_SPEED = 0.15;

function speedUp(direction: number): void {
  const { min, max } = (fieldAt("gait.momentum") as Required<Quantity>).slider;
  const { momentum } = useStore.getState().settings.gait;
  const wanted = clamp(momentum + direction * MOMENTUM_STEP, Math.min(min, momentum), Math.max(max, momentum));
  change({ "gait.momentum": Number(wanted.toFixed(6)) });
}

/** The setting that a held arrow key has taken over. */
let steered: string | null = null;

function steer(direction: number, event: KeyboardEvent): void {
  if (event.repeat) return;
  release();
  steered = event.shiftKey ? "gait.lateralSpeed" : "gait.turnRate";
  // A path would pull the robot back, so steering leaves it.
  const leavePath = useStore.getState().settings.path.follow === "none" ? {} : { "path.follow": "none" };
  change({ [steered]: direction * (event.shiftKey ? SIDESTEP_SPEED : TURN_RATE), ...leavePath });
}

function release(): void {
  if (steered) change({ [steered]: 0 });
  steered = null;
}

type Action = (event: KeyboardEvent) => void;

/** The keys as they are printed, what they do, and the action of each by its `event.key`. */
export const SHORTCUTS: [keys: string[], help: string, actions: Record<string, Action>][] = [
  [["Space"], "Play or pause", { " ": togglePlaying }],
  [["R"], "Restart with these settings", { r: restart }],
  [["↑", "↓"], "Walk faster or slower", { arrowup: () => speedUp(1), arrowdown: () => speedUp(-1) }],
  [
    ["←", "→"],
    "Turn while held; with Shift, sidestep",
    { arrowleft: (event) => steer(1, event), arrowright: (event) => steer(-1, event) },
  ],
  [["P"], "Shove forward", { p: (event) => event.repeat || shoveAlongHeading(200, 0) }],
  [[",", "."], "One frame back or on", { ",": () => stepFrames(-1), ".": () => stepFrames(1) }],
  [["[", "]"], "One landing back or on", { "[": () => stepLandings(-1), "]": () => stepLandings(1) }],
  [["Home", "End"], "The start or the end of the history", { home: () => pauseAt(0), end: () => pauseAt(Infinity) }],
  [["?"], "This list", { "?": () => useStore.setState({ dialog: "shortcuts" }) }],
];

const KEYS: Record<string, Action> = Object.assign({}, ...SHORTCUTS.map(([, , actions]) => actions));

/** A control with the focus keeps the keys that it uses. */
function belongsToControl({ target, key, defaultPrevented }: KeyboardEvent): boolean {
  if (defaultPrevented) return true;
  if (!(target instanceof Element)) return false;
  if (target.closest("input[type=text], input[type=search], select, textarea, [contenteditable], dialog")) return true;
  if (key === " ") return target.closest("button, summary, input:not([type=range])") !== null;
  return (
    /^(Arrow|Home|End)/.test(key) &&
    target.closest("input:not([type=checkbox]), .lesson, .scrolls, .drawer-body") !== null
  );
}

/** On many keyboards a bracket is typed with AltGr or Option. */
const isShortcut = ({ key, ctrlKey, metaKey, altKey }: KeyboardEvent) =>
  metaKey || ((ctrlKey || altKey) && !(altKey && "[]".includes(key)));

export function listenToKeys(): void {
  addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (!Object.hasOwn(KEYS, key) || isShortcut(event) || belongsToControl(event)) return;
    event.preventDefault();
    KEYS[key](event);
  });
  addEventListener("keyup", ({ key }) => (key === "ArrowLeft" || key === "ArrowRight") && release());
  addEventListener("blur", release);
}
