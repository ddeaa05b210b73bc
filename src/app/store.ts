// What React draws from. It changes when a person does something, never once per frame.

import { create } from "zustand";
import type { Table } from "../files/csv/table.ts";
import type { GaitLog } from "../logs/GaitLog.ts";
import { parseScenario } from "../scenario/parse.ts";
import { DEFAULT_PRESET, PRESETS } from "../scenario/presets/index.ts";
import type { Scenario, Settings } from "../scenario/schema.ts";
import type { Fall } from "../simulation/model.ts";
import type { Embed } from "./classroom/embed.ts";

export const OVERLAYS = {
  pendulum: "Pendulum",
  trail: "CoM trail",
  plan: "Planned step",
  deckVelocity: "Deck velocity",
  pushes: "Pushes",
  contacts: "Contact forces (full physics)",
  labels: "Labels for x, H and the step (diagram)",
} as const;
export type Overlay = keyof typeof OVERLAYS;

export type View = "orbit" | "side" | "front" | "top";
export type Theme = "light" | "dark";

export interface Notice {
  kind: "info" | "error";
  text: string;
  action?: { name: string; run(): void };
}

export type Drawer = "plots" | "steps" | "compare" | "stability" | "planner" | "maps";

/** The second run: with the other planner, on the other model, or without the changes from `time` on. */
export type Comparison = { kind: "baseline" | "model" } | { kind: "before"; time: number };

/** Work that the person is waiting for. */
export interface Progress {
  text: string;
  /** From 0 to 1. */
  share: number;
}

export interface State {
  /** The preset that the run began as. */
  preset: string | null;
  scenario: Scenario;
  /** Those in force at the playhead. */
  settings: Settings;
  /** Counts the scenarios that were opened, as against edited. */
  opened: number;
  playing: boolean;
  speed: number;
  /** Set once the playhead has passed it. */
  fall: Fall | null;
  notice: Notice | null;
  progress: Progress | null;
  /** The share of the chosen speed that is reached, while the simulation cannot keep up. */
  slowedTo: number | null;
  drawer: Drawer | null;
  comparison: Comparison | null;
  /** The index of the step that is being explained. */
  selectedStep: number | null;
  /** A walk from elsewhere, shown in place of the simulation. */
  log: GaitLog | null;
  /** A CSV file whose columns are being matched. */
  table: Table | null;
  /** A scenario whose code waits for the person's agreement, and what to do with it then. */
  offer: { scenario: Scenario; accept(scenario: Scenario): void } | null;
  /** Why the person's own planner stopped the run. */
  fault: string | null;
  dialog: "shortcuts" | "embed" | "video" | null;
  /** The name of the lesson that is open. */
  lesson: string | null;
  presenting: boolean;
  embed: Embed | null;
  overlays: Record<Overlay, boolean>;
  /** A new object each time, so that choosing the same view again returns the camera to it. */
  camera: { view: View };
  /** The diagram was asked for. Without WebGL it is shown anyway. */
  diagram: boolean;
  hasWebGL: boolean;
  theme: Theme;
}

const scenario = parseScenario(PRESETS[DEFAULT_PRESET].scenario);

export const useStore = create<State>(() => ({
  preset: DEFAULT_PRESET,
  scenario,
  settings: scenario,
  opened: 0,
  playing: true,
  speed: 1,
  fall: null,
  notice: null,
  progress: null,
  slowedTo: null,
  drawer: null,
  comparison: null,
  selectedStep: null,
  log: null,
  table: null,
  offer: null,
  fault: null,
  dialog: null,
  lesson: null,
  presenting: false,
  embed: null,
  overlays: { pendulum: true, trail: true, plan: true, deckVelocity: true, pushes: true, contacts: true, labels: true },
  camera: { view: "orbit" },
  diagram: false,
  hasWebGL: true,
  theme: "light",
}));

export const notify = (kind: Notice["kind"], text: string): void => useStore.setState({ notice: { kind, text } });
