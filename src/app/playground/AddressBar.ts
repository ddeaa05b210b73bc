// Keeps the address and the workspace the same. Whatever is opened gets an entry of its own in the browser's history.

import { robotOf } from "../../robots/roster.ts";
import { DEFAULT_PRESET } from "../../scenario/presets/index.ts";
import type { Scenario } from "../../scenario/schema.ts";
import type { Player } from "../player/Player.ts";
import type { Linked, LinkSources } from "../workspace/link.ts";
import { openLinked, parametersOf, readParameters } from "../workspace/link.ts";
import { newKey } from "../workspace/Shelf.ts";
import type { Workspace } from "../workspace/Workspace.ts";
import type { WorkspaceStore } from "../workspace/WorkspaceStore.ts";
import type { Commands } from "./Commands.ts";
import { embedParameters, readEmbed } from "./embed.ts";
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
  private isDue = false;
  /** At the last picture. */
  private place = { time: 0, playing: true };

  constructor(private readonly parts: Parts) {}

  /** Opens the run in the address, and from then on follows both. */
  async start(): Promise<void> {
    const { workspace, view, player, browser } = this.parts;
    await this.open();
    workspace.forgetPast();
    this.visited.set(this.entry, workspace.present);
    browser.onMove(() => this.open().finally(() => this.writeSoon()));
    workspace.subscribe(({ present, cause }, { present: before }) => {
      const { embed, presenting } = view.getState();
      // A frame's entries would go into its host's history, and a tour would make one every few seconds.
      if (cause === "action" && present.visit !== before.visit && !embed && !presenting) {
        this.write("replace", before);
        this.entry = newKey();
        this.place = { time: player.now, playing: player.getState().playing };
        this.write("push", present);
      }
      this.visited.set(this.entry, present);
      this.writeSoon();
    });
    view.subscribe(
      (state, last) =>
        (state.presenting !== last.presenting || state.offer !== last.offer || state.wanted !== last.wanted) &&
        this.writeSoon(),
    );
    player.pictures.watch(() => {
      const [last, { playing }] = [this.place, player.getState()];
      const rounded = playing ? Math.floor : Number;
      this.place = { time: player.now, playing };
      if (playing !== last.playing || rounded(player.now) !== rounded(last.time)) this.writeSoon();
    });
  }

  /** Of a link that opens anywhere. */
  async sharedParameters(): Promise<Record<string, string>> {
    const { workspace, player } = this.parts;
    const pausedAt = player.getState().playing || workspace.present.log ? null : player.now;
    return { ...this.modes(), ...(await parametersOf(workspace.present, null, pausedAt)) };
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
      else await this.agreeTo(target, (agreed) => this.show(agreed, Number(state?.time) || 0));
    } catch (error) {
      view.report(error);
    } finally {
      if (move === this.moves) this.isOpening = false;
    }
  }

  /** Gets the robots and the consent that its runs need. */
  private agreeTo(linked: Linked, accept: (linked: Linked) => void): Promise<void> {
    const { commands, view } = this.parts;
    const { comparison } = linked;
    const admit = (scenario: Scenario, next: (scenario: Scenario) => void) =>
      commands.withRobotAtHand(scenario.biped, (biped) =>
        commands.withConsent(biped === scenario.biped ? scenario : { ...scenario, biped }, next),
      );
    const admitSecond = async (first: Linked) => {
      if (comparison?.kind === "kept")
        return admit(comparison.scenario, (scenario) => accept({ ...first, comparison: { ...comparison, scenario } }));
      if (comparison?.kind !== "robot") return accept(first);
      return commands.withRobotAtHand(comparison.biped, (biped) =>
        accept({ ...first, comparison: { ...comparison, biped } }),
      );
    };
    let second: Promise<void> | undefined;
    return admit(linked.scenario, (scenario) => {
      second = admitSecond({ ...linked, scenario }).catch(view.report);
    }).then(() => second);
  }

  private show(linked: Linked, resumeAt: number): void {
    const { workspace, player, view, prefersStillness } = this.parts;
    // A correction that makes no biped of its model is refused here, before anything changes.
    for (const named of [
      linked.scenario,
      linked.comparison?.kind === "kept" ? linked.comparison.scenario : linked.comparison,
    ])
      if (named && "biped" in named) robotOf(named);
    workspace.apply("opening the link", (present) => openLinked(present, linked), "address");
    const isStill = linked.pausedAt === null && prefersStillness();
    player.startAt(linked.pausedAt ?? resumeAt, linked.pausedAt === null && !isStill);
    if (isStill) view.notify("info", "Paused, because you asked for less motion. Press Play to walk.");
    if (linked.missing) view.notify("error", linked.missing);
  }

  private writeSoon(): void {
    if (this.isDue) return;
    this.isDue = true;
    this.parts.browser.later(() => {
      this.isDue = false;
      // A link that waits for agreement stays in the address.
      const { offer, wanted } = this.parts.view.getState();
      if (!this.isOpening && !offer && !wanted) this.write("replace", this.parts.workspace.present);
    }, WRITE_INTERVAL);
  }

  /** In turn, since packing a run or storing a recording or a robot takes a while. */
  private write(how: "push" | "replace", workspace: Workspace): void {
    const { shelf, robots, browser } = this.parts;
    const { entry, moves, place } = this;
    const modes = this.modes();
    this.written = this.written.then(async () => {
      await robots.stored;
      const parameters = await parametersOf(workspace, shelf, place.playing ? null : place.time);
      if (moves === this.moves)
        browser.write(how, { entry, time: place.time }, String(new URLSearchParams({ ...modes, ...parameters })));
    });
  }
}
