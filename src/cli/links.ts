// A link from the page, as the scenario that plays all that was on screen.
import { readLink, readTime } from "../files/link.ts";
import { InputError } from "../scenario/errors.ts";
import { LIMITS } from "../scenario/limits.ts";
import { valueAt } from "../scenario/paths.ts";
import type { Scenario } from "../scenario/schema.ts";
import { durationToPlay, lastEventTime } from "../scenario/span.ts";

/** Null if it is no link. */
export function parametersIn(source: string): URLSearchParams | null {
  const hash = /^(?:(?:https?|file):[^#]*)?#(.*)$/s.exec(source.trim())?.[1];
  return hash === undefined ? null : new URLSearchParams(hash);
}

/** The time that was on screen, s, if the link tells it. */
export function momentOf(source: string): number | undefined {
  const time = parametersIn(source)?.get("t");
  return time ? readTime("t", time) : undefined;
}

export async function scenarioOfLink(parameters: URLSearchParams): Promise<Scenario> {
  if (parameters.has("recording"))
    throw new InputError(
      "This address leaves its recording in the browser that made it. There, use Copy link or Save the scenario",
    );
  const { scenario, preset } = await readLink(parameters);
  const times = ["t", "until"].flatMap((name) =>
    parameters.has(name) ? readTime(name, parameters.get(name) ?? "") : [],
  );
  // A link with no time was watched past its last event, by how much nobody knows. A duration that was chosen, and holds them all, stands.
  const isChosen = !parameters.has("run") || (preset === null && scenario.duration !== valueAt({}, "duration"));
  if (times.length === 0 && isChosen && lastEventTime(scenario) < scenario.duration) return scenario;
  return { ...scenario, duration: durationToPlay(scenario, Math.max(0, ...times)) };
}

/** What the page would show of the link, and a run here does not. */
export function linkWarnings(parameters: URLSearchParams): string[] {
  const watched = Math.max(Number(parameters.get("t")), Number(parameters.get("until")));
  return [
    watched > LIMITS.duration &&
      `The link was watched for ${watched} s, and a run here lasts at most ${LIMITS.duration} s.`,
    (parameters.get("compare") ?? "none") !== "none" && "The link compares two runs. This is the first of them.",
    parameters.has("log") && "The link's log stays in its browser. This is the simulation behind it.",
  ].filter((warning) => warning !== false);
}
