// What React draws from. It changes when a person does something, never once per frame.
import { create } from "zustand";
import { parseScenario } from "../scenario/parse.ts";
import { DEFAULT_PRESET, PRESETS } from "../scenario/presets.ts";
import type { Scenario, Settings } from "../scenario/schema.ts";
import type { Fall } from "../simulation/model.ts";

export const OVERLAYS = {
  pendulum: "Pendulum",
  trail: "CoM trail",
  plan: "Planned step",
  deckVelocity: "Deck velocity",
  pushes: "Pushes",
} as const;
export type Overlay = keyof typeof OVERLAYS;

export type View = "orbit" | "side" | "front" | "top";
export type Theme = "light" | "dark";

export interface Notice {
  kind: "info" | "error";
  text: string;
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
  overlays: Record<Overlay, boolean>;
  /** A new object each time, so that choosing the same view again returns the camera to it. */
  camera: { view: View };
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
  overlays: { pendulum: true, trail: true, plan: true, deckVelocity: true, pushes: true },
  camera: { view: "orbit" },
  theme: "light",
}));

export const notify = (kind: Notice["kind"], text: string): void => useStore.setState({ notice: { kind, text } });
