import type { Plugin } from "vite";
import * as z from "zod/mini";
import { scenarioSchema } from "../src/scenario/schema.ts";

/** Writes the scenario's JSON Schema beside the library, from the one definition that validation uses too. */
export const jsonSchema = (): Plugin => ({
  name: "json-schema",
  generateBundle() {
    const schema = {
      title: "Sea Legs scenario, version 1",
      ...z.toJSONSchema(scenarioSchema, { io: "input", target: "draft-7" }),
    };
    this.emitFile({ type: "asset", fileName: "scenario.schema.json", source: `${JSON.stringify(schema, null, 2)}\n` });
  },
});
