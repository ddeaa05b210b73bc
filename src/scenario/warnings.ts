import { counted } from "./numbers.ts";
import { applyChange } from "./parse.ts";
import { valueAt } from "./paths.ts";
import type { Scenario } from "./schema.ts";
import { lastEventTime } from "./span.ts";

/** Each setting that only rigid-body physics can honour, and whether a scenario asks for it. */
const FULL_ONLY: Record<string, (scenario: Scenario) => boolean> = {
  "payload.mass": ({ payload }) => payload.mass > 0,
  tracker: ({ tracker }) => tracker !== "io",
  springs: ({ springs }) => springs !== "rigid",
};

const PLANNERS_OWN = [
  "planner",
  "tracker",
  "path.follow",
  "sensor.noise",
  "gait.recovery",
  "gait.trim",
  "gait.eigenvalue",
  "belief.amplitudeError",
  "belief.timeError",
  "belief.headingError",
];

/** For each of those settings that is ever set to anything but its default. */
function unread(scenario: Scenario, paths: string[], what: string): string[] {
  const isSet = (path: string) => {
    const usual = valueAt({}, path);
    return valueAt(scenario, path) !== usual || scenario.changes.some(({ set }) => path in set && set[path] !== usual);
  };
  return paths.filter(isSet).map((path) => `${path} ${what}`);
}

/** One sentence for each setting that the scenario's model or controller ignores, at the start or after a change. */
export function warningsFor(scenario: Scenario): string[] {
  if (scenario.controller !== "stepping")
    return unread(scenario, PLANNERS_OWN, "has no effect on a policy or a program; only the planner reads it.");
  return [
    ...unread(
      scenario,
      ["policy.speed", "policy.velocity"],
      "has no effect on the planner; it needs a policy or a program.",
    ),
    ...modelWarnings(scenario),
  ];
}

function modelWarnings(scenario: Scenario): string[] {
  if (scenario.model === "full" && !scenario.biped) return [];
  const stages = [scenario];
  for (const { set } of scenario.changes) {
    const own = Object.entries(set).filter(([path]) => /^(payload|tracker)/.test(path));
    if (own.length) stages.push(applyChange(stages[stages.length - 1], Object.fromEntries(own)));
  }
  const ignored = Object.keys(FULL_ONLY).filter((path) => stages.some(FULL_ONLY[path]));
  if (scenario.model === "full") {
    return ignored
      .filter((path) => path !== "payload.mass")
      .map((path) => `${path} is Digit's own, and has no effect on another robot.`);
  }
  const warnings = ignored.map((path) => `${path} has no effect on the pendulum; it needs model "full".`);
  if (scenario.deck.kind === "treadmill") {
    warnings.push(`deck.kind is "treadmill", but the pendulum cannot fall off its edges; that needs model "full".`);
  }
  return warnings;
}

/** For a run that ends at its `duration`, as the page's does not. */
export function lateEventWarnings(scenario: Scenario): string[] {
  const { duration, changes, pushes } = scenario;
  const late = [...changes, ...pushes].filter(({ time }) => time >= duration).length;
  if (late === 0) return [];
  const events = `${counted(late, "event")} in changes and pushes ${late === 1 ? "is" : "are"} never played`;
  return [
    `The run ends at ${duration} s, so ${events}. The last is at ${lastEventTime(scenario)} s; raise duration past it.`,
  ];
}
