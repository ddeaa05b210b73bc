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

test("the whole-step planner that the docs print walks, and lands early after a push", async () => {
  const [, code] = [...page("planner").matchAll(/```js\n(.*?)```/gs)][1];
  const { outcome, landings } = await simulate({ planner: "custom", code, pushes: [{ time: 2, force: [350, 0] }] });
  expect(outcome.status).toBe("walked");
  expect(landings.some(({ time }, i) => i > 0 && time - landings[i - 1].time < 0.3)).toBe(true);
});

test("the planner that the docs print is the paper's", async () => {
  const [, code] = /```js\n(.*?)```/s.exec(page("planner"));
  expect((await simulate({ ...presets["case-d"], planner: "custom", code })).metrics.speedError).toBeLessThan(1e-12);
});
