// Keeps the address and the workspace the same. Whatever is opened gets an entry of its own in the browser's history.

import { DEFAULT_PRESET } from "../../scenario/presets/index.ts";
import type { Player } from "../player/Player.ts";
import type { LinkSources, Place } from "../workspace/link.ts";
import { parametersOf, readParameters } from "../workspace/link.ts";
import type { Policies } from "../workspace/Policies.ts";
import { newKey } from "../workspace/Shelf.ts";
import type { Workspace } from "../workspace/Workspace.ts";
import type { WorkspaceStore } from "../workspace/WorkspaceStore.ts";
import type { Commands } from "./Commands.ts";
import { embedParameters, readEmbed } from "./embed.ts";
import { isLoadFailure } from "./loadFailure.ts";
import { openWhole } from "./openWhole.ts";
import type { View } from "./View.ts";

/** Browsers refuse to change the address much more often than this, ms. */
const WRITE_INTERVAL = 350;

/** What an entry holds beside its address: its name, and how far a playing run had got, for a reload. */
export interface EntryState {
  entry?: string;
  time?: number;
}

export interface BrowserHistory {
  /** What follows the `#`. */
  hash(): string;
  state(): EntryState | null;
  write(how: "push" | "replace", state: EntryState, hash: string): void;
  /** Back, Forward, or an address that was typed. */
  onMove(listener: () => void): void;
  later(task: () => void, delay: number): void;
}

interface Parts extends LinkSources {
  workspace: WorkspaceStore;
  player: Player;
  view: View;
  commands: Commands;
  policies: Policies;
  browser: BrowserHistory;
  prefersStillness(): boolean;
}

export class AddressBar {
  private entry = newKey();
  /** What each entry last held, which is more than its address says: its shoves as shoves, and a lesson's way back. */
  private readonly visited = new Map<string, Workspace>();
  /** Settles when all that has been begun is in the address. */
  written = Promise.resolve();
  /** Counts the browser's own moves. What was to be written or opened before one is dropped. */
  private moves = 0;
  private isOpening = false;
  private isUnloaded = false;
  private isDue = false;
  /** At the last picture. */
  private place: Place & { isOver?: boolean } = { time: 0, playing: true };

  constructor(private readonly parts: Parts) {}

  /** Opens the run in the address, and from then on follows both. */
  async start(): Promise<void> {
    const { workspace, view, player, browser } = this.parts;
    await view.attempt(() => this.open());
    workspace.forgetPast();
    this.visited.set(this.entry, workspace.present);
    browser.onMove(() => view.attempt(() => this.open()).finally(() => this.writeSoon()));
    workspace.subscribe(({ present, cause }, { present: before }) => {
      const { embed, presenting } = view.getState();
      this.isUnloaded = false;
      // A frame's entries would go into its host's history, and a tour would make one every few seconds.
      if (cause !== "address" && present.visit !== before.visit && !embed && !presenting)
        this.beginEntry(before, present);
      this.visited.set(this.entry, present);
      this.writeSoon();
    });
    view.subscribe((state, last) => {
      // The run that a presentation begins from keeps its entry, so that Back finds it even after a reload.
      if (state.presenting && !last.presenting && !this.isOpening)
        this.beginEntry(workspace.present, workspace.present, {});
      if (state.presenting !== last.presenting || state.offer !== last.offer || state.wanted !== last.wanted)
        this.writeSoon();
    });
    player.pictures.watch(() => {
      const [last, { playing, isOver }] = [this.place, player.getState()];
      const rounded = playing ? Math.floor : Number;
      this.place = { ...player.place, isOver };
      if (playing !== last.playing || isOver !== last.isOver || rounded(player.now) !== rounded(last.time))
        this.writeSoon();
    });
  }

  /** Of a link that opens anywhere, at the moment on screen. That of an exercise leaves out the answer, unless it is asked for. */
  async sharedParameters(withAnswer = false): Promise<Record<string, string>> {
    const { workspace, player } = this.parts;
    const task = workspace.present.lesson?.task;
    if (task && !withAnswer) return { ...this.modes(), exercise: task.link };
    const { trial: _, ...run } = await parametersOf(workspace.present, null, player.simulated && player.place);
    return { ...this.modes(), ...run };
  }

  private beginEntry(left: Workspace, entered: Workspace, modesLeft = this.modes()): void {
    this.write("replace", left, modesLeft);
    this.entry = newKey();
    this.place = this.parts.player.place;
    this.write("push", entered);
  }

  private modes(): Record<string, string> {
    const { embed, presenting } = this.parts.view.getState();
    return { ...(embed && embedParameters(embed)), ...(presenting && { present: "1" }) };
  }

  private async open(): Promise<void> {
    const { workspace, view, browser } = this.parts;
    const [move, state] = [++this.moves, browser.state()];
    const parameters = new URLSearchParams(browser.hash());
    this.entry = state?.entry ?? newKey();
    this.isOpening = true;
    this.isUnloaded = false;
    try {
      const [embed, presenting] = [readEmbed(parameters), parameters.get("present") === "1"];
      const hasRun = ["run", "preset", "lesson", "exercise"].some((name) => parameters.has(name));
      if (!hasRun && (!browser.hash() || embed || presenting)) parameters.set("preset", DEFAULT_PRESET);
      const target = this.visited.get(this.entry) ?? (await readParameters(parameters, this.parts));
      if (move !== this.moves) return;
      view.closeDialog();
      view.embedAs(embed);
      view.present(presenting && !parameters.has("lesson") && !parameters.has("exercise"));
      if ("walk" in target) workspace.apply("the move to another run", () => target, "address");
      else {
        const [resumeAt, isStill] = [Number(state?.time) || 0, this.parts.prefersStillness()];
        await openWhole(this.parts, target, { name: "opening the link", cause: "address", resumeAt, isStill });
      }
    } catch (error) {
      // The link stays in the address until the part that it needs has come.
      this.isUnloaded = isLoadFailure(error);
      throw error;
    } finally {
      if (move === this.moves) this.isOpening = false;
    }
  }

  private writeSoon(): void {
    if (this.isDue) return;
    this.isDue = true;
    this.parts.browser.later(() => {
      this.isDue = false;
      // A link that waits for agreement stays in the address.
      const { offer, wanted } = this.parts.view.getState();
      if (!this.isOpening && !this.isUnloaded && !offer && !wanted) this.write("replace", this.parts.workspace.present);
    }, WRITE_INTERVAL);
  }

  /** In turn, since packing a run or storing a recording or a robot takes a while. */
  private write(how: "push" | "replace", workspace: Workspace, modes = this.modes()): void {
    const { shelf, robots, policies, browser } = this.parts;
    const { entry, moves, place } = this;
    this.written = this.written.then(async () => {
      await Promise.all([robots.stored, policies.stored]);
      // An address that changed every second would flood the browser's list of visited pages.
      const parameters = await parametersOf(workspace, shelf, place.playing && !place.isOver ? null : place);
      if (moves === this.moves)
        browser.write(how, { entry, time: place.time }, String(new URLSearchParams({ ...modes, ...parameters })));
    });
  }
}
