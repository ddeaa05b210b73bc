// How a component reaches the playground, and watches a part of it.

import { createContext, useContext, useSyncExternalStore } from "react";
import { useStore } from "zustand";
import { useShallow } from "zustand/shallow";
import type { Robot } from "../../robots/robot.ts";
import { robotOf } from "../../robots/roster.ts";
import type { Playback, Player } from "../player/Player.ts";
import type { Playground } from "../playground/Playground.ts";
import type { ViewState } from "../playground/View.ts";
import { runNames } from "../workspace/comparison.ts";
import type { Workspace } from "../workspace/Workspace.ts";

export const PlaygroundContext = createContext<Playground | null>(null);

export const usePlayground = (): Playground => useContext(PlaygroundContext) as Playground;
export const usePlayer = (): Player => usePlayground().player;

export const useWork = <Part>(pick: (workspace: Workspace) => Part): Part =>
  useStore(usePlayground().workspace, ({ present }) => pick(present));
export const usePlayback = <Part>(pick: (playback: Playback) => Part): Part => useStore(usePlayer(), pick);
export const useView = <Part>(pick: (view: ViewState) => Part): Part => useStore(usePlayground().view, pick);

/** Renders again when `read` gives another value. It is asked at every picture, so it should seldom change. */
export const usePicture = <Value>(read: () => Value): Value => useSyncExternalStore(usePlayer().pictures.watch, read);

export function useRunNames(): [string, string] | null {
  const workspace = useWork((workspace) => workspace);
  return usePlayback(useShallow(({ settings }) => runNames(workspace, settings)));
}

/** The one on show. */
export const useRobot = (): Robot => usePlayback(({ scenario }) => robotOf(scenario));
