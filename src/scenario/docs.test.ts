import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { simulate } from "../index.ts";
import { parseScenario } from "./parse.ts";
import { presets } from "./presets/index.ts";

const page = (name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), "utf8");

test("the scenario's page names every setting", () => {
  const paths = Object.entries(parseScenario({})).flatMap(([key, value]) =>
    value?.constructor === Object ? Object.keys(value).map((part) => `${key}.${part}`) : key,
  );
  expect(paths.filter((path) => !page("scenario").includes(`\`${path}\``))).toEqual([]);
});

test("the planner that the docs print is the paper's", async () => {
  const [, code] = /```js\n(.*?)```/s.exec(page("planner"));
  expect((await simulate({ ...presets["case-d"], planner: "custom", code })).metrics.speedError).toBeLessThan(1e-12);
});
