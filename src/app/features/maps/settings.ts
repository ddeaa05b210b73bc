// The settings that a map can vary, and their names, from the schema.
import * as z from "zod/mini";
import { robotOf } from "../../../robots/roster.ts";
import { type Choice, fieldOf, type Quantity, unwrap } from "../../../scenario/fields.ts";
import { fieldAt, lookUp } from "../../../scenario/paths.ts";
import { type Scenario, scenarioSchema } from "../../../scenario/schema.ts";
import { fieldFor } from "../../kit/controls/fieldFor.ts";

/** Of a long list, only the first entries are offered. */
const LIST_ENTRIES = 4;
const NOT_SETTINGS = ["recording", "changes", "biped"];
const SWAY_NAMES: Record<string, string> = { x: "Surge", y: "Side sway", z: "Heave", roll: "Roll", pitch: "Pitch" };

export const quantityAt = (path: string, scenario?: Scenario) => fieldFor(path, robotOf(scenario ?? {})) as Quantity;

function pathsUnder(schema: z.ZodMiniType, keys: string[], scenario: Scenario): string[] {
  const inner = unwrap(schema);
  const under = (child: unknown, key: string | number) =>
    pathsUnder(child as z.ZodMiniType, [...keys, `${key}`], scenario);
  if (NOT_SETTINGS.includes(keys[0])) return [];
  if (inner instanceof z.ZodMiniObject) return Object.entries(inner.shape).flatMap(([key, child]) => under(child, key));
  if (inner instanceof z.ZodMiniTuple) return inner.def.items.flatMap(under);
  if (inner instanceof z.ZodMiniArray) {
    // An axis that is still gets its first term from the map.
    const count = Math.max((lookUp(scenario, keys) as unknown[]).length, keys[0] === "sway" ? 1 : 0);
    return Array.from({ length: Math.min(count, LIST_ENTRIES) }, (_, i) => under(inner.def.element, i)).flat();
  }
  return fieldOf(schema)?.kind === "quantity" ? [keys.join(".")] : [];
}

export const numericPaths = (scenario: Scenario): string[] => pathsUnder(scenarioSchema, [], scenario);

/** A name that tells it from every other setting. */
export function nameOf(path: string): string {
  const [group, second, third, fourth] = path.split(".");
  if (group === "sway") return `${SWAY_NAMES[second]} ${fourth}${third === "0" ? "" : `, term ${Number(third) + 1}`}`;
  if (group === "pushes") return `Push ${Number(second) + 1} ${third}${fourth ? `, ${"xy"[Number(fourth)]}` : ""}`;
  return second === "seed" ? `${capitalised(group)} seed` : quantityAt(path).label;
}

export const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

/** The planners that this scenario can run. */
export function plannersFor(scenario: Scenario): [value: string, name: string][] {
  const { options } = fieldAt("planner") as Choice;
  return Object.entries(options).filter(([value]) => value !== "custom" || lookUp(scenario, ["code"]));
}
