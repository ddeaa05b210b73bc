import { expect, test } from "vitest";
import { AT, FRAME_RATE, SIGNALS } from "../../simulation/signals.ts";
import { History } from "./History.ts";

function filled(count) {
  const history = new History(SIGNALS);
  const frame = new Float64Array(SIGNALS.length);
  for (let index = 0; index < count; index++) {
    frame[AT.time] = index / FRAME_RATE;
    frame[AT.step] = Math.floor(index / 48);
    frame[AT.x] = index % 48;
    history.append(frame);
  }
  return history;
}

test("a long walk keeps its last five minutes, and no more than a little over", () => {
  const history = filled(400 * FRAME_RATE);
  expect(history.endTime - history.startTime).toBeGreaterThan(300);
  expect(history.startTime).toBeGreaterThan(90);
  expect(history.valueAt(123.456, AT.time)).toBeCloseTo(123.456, 9);
  expect(history.valueAt(0, AT.time)).toBe(history.startTime);
});

test("between frames a signal is interpolated, but not across a landing", () => {
  const history = filled(100);
  const frame = new Float64Array(SIGNALS.length);
  history.sample(frame, 10.5 / FRAME_RATE);
  expect(frame[AT.x]).toBeCloseTo(10.5, 9);
  history.sample(frame, 47.5 / FRAME_RATE);
  expect(frame[AT.x]).toBe(47);
  expect(frame[AT.time]).toBeCloseTo(47.5 / FRAME_RATE, 9);
});

test("a signal that is about to be unknown keeps its value until then", () => {
  const history = filled(2);
  const frame = new Float64Array(SIGNALS.length).fill(Number.NaN);
  history.append(frame);
  history.sample(frame, 1.5 / FRAME_RATE);
  expect(frame[AT.x]).toBe(1);
});
