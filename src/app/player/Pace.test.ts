import { expect, test } from "vitest";
import { Pace } from "./Pace.ts";

/** Plays through `gaps` against a simulation that is asked for 0.25 s ahead and makes `power` seconds a second. */
function play(gaps, power, speed = 1) {
  const pace = new Pace();
  let [playhead, made, asked] = [0, 0.25, 0.25];
  for (const gap of gaps) {
    made = Math.min(asked, made + power * gap);
    playhead += pace.advance(gap, speed, Infinity, made - playhead, made < asked);
    asked = playhead + pace.owed + 0.25 * speed;
  }
  return { playhead, pace };
}

const steady = (count, gap) => Array(count).fill(gap);

test("a stall of the page is made up in full, and is not blamed on the simulation", () => {
  const { playhead, pace } = play([...steady(50, 0.02), 3, ...steady(50, 0.02)], 15);
  expect(playhead).toBeCloseTo(5, 9);
  expect(pace.slowedTo).toBeNull();
});

test("a simulation that makes 0.6 s a second slows time to that, and says so", () => {
  const { playhead, pace } = play(steady(1000, 0.02), 0.6);
  expect(playhead).toBeCloseTo(12.25, 1);
  expect(pace.slowedTo).toBe(0.6);
  expect(pace.owed).toBeLessThanOrEqual(0.25);
});

test("the share is of the chosen speed", () => {
  expect(play(steady(1000, 0.02), 2, 4).pace.slowedTo).toBe(0.5);
});

test("nothing is owed past a stop", () => {
  const pace = new Pace();
  expect(pace.advance(2, 1, 0.1, 5, false)).toBe(0.1);
  expect(pace.owed).toBe(0);
});
