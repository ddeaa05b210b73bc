// The playground with no browser: its workers run in this thread, and its clock, history and storage are the test's.
import { setImmediate } from "node:timers/promises";
import { Playground } from "../app/playground/Playground.ts";
import { Robots } from "../app/workspace/Robots.ts";
import { Shelf } from "../app/workspace/Shelf.ts";
import { readTable } from "../files/csv/table.ts";
import { writeCsv } from "../files/csvExport.ts";
import { scenarioAssumedOf } from "../logs/facts.ts";
import { GaitLog } from "../logs/GaitLog.ts";
import { guessMapping } from "../logs/mapping.ts";
import { Replay } from "../logs/Replay.ts";
import { parseScenario } from "../scenario/parse.ts";
import { simulate } from "../simulation/simulate.ts";
import { traceOf } from "../simulation/trace.ts";
import { newDoor } from "../worker/door.ts";
import { loadText, SKIPPER_TEXT } from "./robots.ts";

export function newDatabase(things = new Map()) {
  return {
    things,
    get: async (key) => structuredClone(things.get(key)),
    set: async (key, value) => void things.set(key, structuredClone(value)),
    delete: async (key) => void things.delete(key),
    keys: async () => [...things.keys()],
    persist: async () => true,
  };
}

async function readLog(source) {
  const log = new GaitLog(source.table, source.mapping, source.biped);
  return {
    source,
    assumed: scenarioAssumedOf(log),
    replay: (timeline) => new Replay(log, timeline),
    isCompared: false,
  };
}

const readExample = async () => ({ description: (await loadText(SKIPPER_TEXT)).description, look: [] });

export const sourcesOn = (database) => ({
  shelf: new Shelf(database, () => {}),
  robots: new Robots(database, readExample, () => {}),
  readExample,
  readLog,
  findLesson: async (name) => ({ name, scene: parseScenario({ gait: { momentum: 3 } }) }),
});

/** The CSV that the command line would write of that run, opened, less its first `skipped` rows. */
export async function logOf(scenario, skipped = 0) {
  const pieces = [];
  writeCsv(await traceOf(await simulate(scenario)), (piece) => pieces.push(piece));
  const table = readTable("walk.csv", Buffer.from(pieces.toSpliced(1, skipped).join("")));
  return readLog({ table, mapping: guessMapping(table) });
}

export async function openTab(entry = { hash: "", state: null }, database = newDatabase()) {
  const tab = { entries: [entry], at: 0, tasks: [], time: 0, tick: null, onMove: null };
  const playground = new Playground({
    ...sourcesOn(database),
    database,
    spawn: () => ({ door: newDoor(), stop() {} }),
    clock: { onFrame: (tick) => Object.assign(tab, { tick }) },
    trusted: new Set(),
    prefersStillness: () => false,
    browser: {
      hash: () => tab.entries[tab.at].hash,
      state: () => tab.entries[tab.at].state,
      write(how, state, hash) {
        if (how === "push") tab.entries.length = ++tab.at;
        tab.entries[tab.at] = { hash, state };
      },
      onMove: (onMove) => Object.assign(tab, { onMove }),
      later: (task) => tab.tasks.push(task),
    },
  });
  await playground.start();
  /** Lets that many seconds pass on the wall clock, once the workers have caught up. */
  const wait = async (seconds = 0) => {
    const { player } = playground;
    const frame = async (gap) => {
      tab.time += gap;
      tab.tick(tab.time, false);
      do await setImmediate();
      while (player.run.isLate && !player.run.replay && !player.run.isBroken);
    };
    do await frame(0);
    while (!player.run.covers(player.now) || (player.other && !player.compared));
    await frame(0);
    for (let i = 0; i < Math.round(10 * seconds); i++) await frame(100);
  };
  /** The present entry of the history, once all that was due has been written to it. */
  const address = async () => {
    await wait();
    for (const task of tab.tasks.splice(0)) task();
    await playground.address.written;
    return tab.entries[tab.at];
  };
  const go = async (by) => {
    await address();
    tab.at += by;
    await tab.onMove();
    await wait();
  };
  return {
    ...playground,
    entries: tab.entries,
    sharedParameters: () => playground.address.sharedParameters(),
    link: async () => String(new URLSearchParams(await playground.address.sharedParameters())),
    wait,
    address,
    go,
    canGoBack: () => tab.at > 0,
    reload: async () => openTab(await address(), database),
  };
}
