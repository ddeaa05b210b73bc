// The settings that a person can choose among, and their names, from the schema.
import * as z from "zod/mini";
import { robotOf } from "../../../robots/roster.ts";
import { fieldOf, type Quantity, unwrap } from "../../../scenario/fields.ts";
import { fieldAt, lookUp } from "../../../scenario/paths.ts";
import { type Scenario, scenarioSchema } from "../../../scenario/schema.ts";
import { fieldFor } from "./fieldFor.ts";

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
    // An axis that is still gets a first term.
    const count = Math.max((lookUp(scenario, keys) as unknown[]).length, keys[0] === "sway" ? 1 : 0);
    return Array.from({ length: Math.min(count, LIST_ENTRIES) }, (_, i) => under(inner.def.element, i)).flat();
  }
  return fieldOf(schema) ? [keys.join(".")] : [];
}

export const settingPaths = (scenario: Scenario): string[] => pathsUnder(scenarioSchema, [], scenario);

export const numericPaths = (scenario: Scenario): string[] =>
  settingPaths(scenario).filter((path) => fieldAt(path).kind === "quantity");

/** A name that tells it from every other setting. */
export function nameOf(path: string): string {
  const [group, second, third, fourth] = path.split(".");
  if (group === "sway") return `${SWAY_NAMES[second]} ${fourth}${third === "0" ? "" : `, term ${Number(third) + 1}`}`;
  if (group === "pushes") return `Push ${Number(second) + 1} ${third}${fourth ? `, ${"xy"[Number(fourth)]}` : ""}`;
  return second === "seed" ? `${capitalised(group)} seed` : quantityAt(path).label;
}

export const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);
