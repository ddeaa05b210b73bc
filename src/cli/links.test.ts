import { expect, test } from "vitest";
import { packScenario } from "../files/link.ts";
import { parseScenario } from "../scenario/parse.ts";
import { presets } from "../scenario/presets/index.ts";
import { sealegs } from "../testing/terminal.ts";

const linkTo = async (events, more = "") =>
  `http://localhost/#preset=case-d&run=${await packScenario(parseScenario({ ...presets["case-d"], ...events }))}${more}`;
const resultOf = async (...args) => JSON.parse((await sealegs("run", ...args, "--json")).out);
const SLOWER = { changes: [{ time: 30, set: { "gait.stepTime": 0.5 } }] };

test.each([30.2, 19.9])("a link with no time plays on past a shove at %d s, to its fall", async (time) => {
  const { outcome } = await resultOf(await linkTo({ pushes: [{ time, force: [0, -400] }] }));
  expect(outcome).toMatchObject({ status: "fell", time: expect.closeTo(time + 0.5, -0.2) });
});

test("a link runs to its moment, and prints the settings and the figures of that moment", async () => {
  const link = await linkTo(SLOWER, "&t=34.2");
  const { out } = await sealegs("run", link);
  expect(out).toMatch(/walked for 34.2 s.*Step time +0.5 s.*Last 4 steps +speed 0\.\d{3} m\/s.*at 34.20 s/s);
  expect((await resultOf(link)).finalSettings.gait.stepTime).toBe(0.5);
});

test("a link that was rewound plays as far as it had been watched, and gives the figures at its playhead", async () => {
  const { scenario, lastSteps } = await resultOf(await linkTo(SLOWER, "&t=5&until=50"));
  expect([scenario.duration, lastSteps.time]).toEqual([50, 5]);
  expect(lastSteps).toEqual((await resultOf("case-d", "--set", "duration=5")).lastSteps);
});

test("a duration that is set cuts a link short, with a warning", async () => {
  expect((await sealegs("run", await linkTo(SLOWER), "--set", "duration=3")).out).toMatch(
    /Step time +0.4 s.*never played/s,
  );
});

test("what a link holds and the command line cannot run is said", async () => {
  expect((await sealegs("run", await linkTo({}, "&compare=baseline"))).err).toContain("compares two runs");
  expect(await sealegs("run", await linkTo({}, "&recording=abc"))).toMatchObject({
    status: 2,
    err: expect.stringContaining("leaves its recording in the browser"),
  });
});
