// What users stored with format version 1, and the names that their programs use. Every later release must pass.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readTable } from "../src/files/csv/table.ts";
import { scenarioIn } from "../src/files/json.ts";
import { readLink } from "../src/files/link.ts";
import * as library from "../src/index.ts";
import { GaitLog } from "../src/logs/GaitLog.ts";
import { guessMapping, isOurOwn } from "../src/logs/mapping.ts";
import { expectResult, expectSurface } from "./promises.ts";

const place = (name) => new URL(`v1/${name}`, import.meta.url);
const read = (name) => JSON.parse(readFileSync(place(name), "utf8"));

test.each(readdirSync(place("scenarios")))("the scenario %s, and its saved result, run as they did", async (name) => {
  const saved = read(`results/${name}`);
  expectResult(await library.simulate(read(`scenarios/${name}`)), saved);
  expectResult(await library.simulate(scenarioIn(saved)), saved);
});

test.each(read("links.json").runs)("the link to $result replays it", async ({ hash, result }) => {
  const { scenario } = await readLink(new URLSearchParams(hash));
  expectResult(await library.simulate(scenario), read(`results/${result}.json`));
});

test("a saved run opens from JSON, and from CSV with every column and no questions", async () => {
  const saved = read("saved-run.json");
  expectResult(await library.simulate(scenarioIn(saved)), saved);
  const table = readTable("saved-run.csv", readFileSync(place("saved-run.csv")));
  const mapping = guessMapping(table);
  expect(isOurOwn(table)).toBe(true);
  expect(saved.signals.map(({ name }) => mapping[name]?.column)).toEqual([...table.columns.keys()]);
  expect(new GaitLog(table, mapping).stances.map(({ start }) => start)).toEqual(
    [0, 0.2, 0.4].map((time) => expect.closeTo(time, 5)),
  );
});

test("every export, flag, preset and signal is still there", () => {
  expectSurface(read("surface.json"));
});

test("a file from a newer version says so, whatever else is in it", async () => {
  await expect(library.simulate({ version: 2, unheardOf: true })).rejects.toThrow("a newer Sea Legs wrote this");
});
