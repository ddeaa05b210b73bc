// The address always holds the run: `#preset=case-a` while it is as it came, and `#run=…` once it is not.

import { packScenario, readLink } from "../../files/link.ts";
import { InputError, quote } from "../../scenario/errors.ts";
import { LIMITS } from "../../scenario/limits.ts";
import { parseScenario } from "../../scenario/parse.ts";
import { DEFAULT_PRESET, PRESETS } from "../../scenario/presets/index.ts";
import type { Scenario } from "../../scenario/schema.ts";
import { embedParameters, readEmbed } from "../classroom/embed.ts";
import { withConsent } from "../editor/consent.ts";
import { compare, open, report } from "../run/actions.ts";
import { now, onPicture, startAt } from "../run/playback.ts";
import { type Comparison, notify, useStore } from "../store.ts";
import { prefersStillness } from "../theme.ts";

/** Browsers refuse to change the address much more often than this, ms. */
const WRITE_INTERVAL = 350;

const presetScenario = (name: string) => parseScenario(PRESETS[name].scenario);

/** A recording makes a scenario slow to pack, and the address is written every second. */
let packed: { scenario: Scenario; text: Promise<string | null> } | undefined;

export async function parametersOfRun(): Promise<URLSearchParams> {
  const { scenario, preset, playing, comparison, lesson, presenting, embed } = useStore.getState();
  const parameters = new URLSearchParams(embed ? embedParameters(embed) : {});
  if (lesson) parameters.set("lesson", lesson);
  if (presenting) parameters.set("present", "1");
  if (preset) parameters.set("preset", preset);
  if (comparison)
    parameters.set("compare", comparison.kind === "before" ? `before-${comparison.time}` : comparison.kind);
  if (!playing) parameters.set("t", String(Number(now().toFixed(4))));
  if (packed?.scenario !== scenario) {
    const isPreset = preset && JSON.stringify(scenario) === JSON.stringify(presetScenario(preset));
    packed = { scenario, text: isPreset ? Promise.resolve(null) : packScenario(scenario) };
  }
  const text = await packed.text;
  if (text) parameters.set("run", text);
  return parameters;
}

export const linkWith = (parameters: URLSearchParams): string => `${location.href.split("#")[0]}#${parameters}`;

function readTime(name: string, text: string): number {
  if (text !== "" && Number(text) >= 0 && Number(text) <= LIMITS.eventTime) return Number(text);
  throw new InputError(`The link's ${name} is ${quote(text)}; it must be a time between 0 and ${LIMITS.eventTime} s`);
}

function readComparison(text: string | null): Comparison | null {
  if (text === null) return null;
  if (text === "baseline" || text === "model") return { kind: text };
  if (text.startsWith("before-")) return { kind: "before", time: readTime("compare", text.slice("before-".length)) };
  throw new InputError(`The link's compare is ${quote(text)}; it must be baseline, model or before-<seconds>`);
}

/** All of it is checked before any of it is used. */
async function openLink(hash: string): Promise<void> {
  const parameters = new URLSearchParams(hash.slice(1));
  const [t, lesson] = [parameters.get("t"), parameters.get("lesson")];
  const modes = { lesson, presenting: parameters.get("present") === "1", embed: readEmbed(parameters) };
  const hasRun = parameters.has("run") || parameters.has("preset");
  if (!hasRun && (!hash.slice(1) || Object.values(modes).some(Boolean))) parameters.set("preset", DEFAULT_PRESET);
  const { scenario, preset } = await readLink(parameters);
  const comparison = readComparison(parameters.get("compare"));
  const time = t === null ? null : readTime("t", t);
  if (lesson !== null)
    return (await import("../lessons/opening.ts")).openLesson(lesson, hasRun ? scenario : undefined, modes.embed);
  // The history entry remembers how far a playing run had got, so that a reload goes on from there.
  const resumeAt = time ?? (Number(history.state?.time) || 0);
  useStore.setState(modes);
  withConsent(scenario, (agreed) => {
    open(agreed, preset);
    compare(comparison);
    startAt(resumeAt);
    useStore.setState({ playing: time === null && !prefersStillness.matches });
    if (time === null && prefersStillness.matches)
      notify("info", "Paused, because you asked for less motion. Press Play to walk.");
  });
}

let waiting = false;
let written = "";

/** Cheap to compare, and different whenever the address should be. */
function gist(): string {
  const { playing } = useStore.getState();
  return `${playing} ${playing ? Math.floor(now()) : now()}`;
}

function writeSoon(): void {
  if (waiting) return;
  waiting = true;
  setTimeout(async () => {
    waiting = false;
    const [before, time] = [location.hash, useStore.getState().log ? 0 : now()];
    const link = linkWith(await parametersOfRun());
    // A link that was pasted meanwhile is about to be opened.
    if (location.hash === before && !useStore.getState().offer) history.replaceState({ time }, "", link);
  }, WRITE_INTERVAL);
}

/** Opens the run in the address, and from then on keeps the two the same. */
export async function followAddress(): Promise<void> {
  await openLink(location.hash).catch(report);
  addEventListener("hashchange", ({ newURL }) => openLink(new URL(newURL).hash).catch(report).finally(writeSoon));
  useStore.subscribe((state, before) => {
    if (
      (["scenario", "comparison", "lesson", "presenting", "offer"] as const).some((key) => state[key] !== before[key])
    )
      writeSoon();
  });
  onPicture(() => {
    if (gist() !== written) writeSoon();
    written = gist();
  });
}
