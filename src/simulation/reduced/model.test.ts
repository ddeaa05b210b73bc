import fc from "fast-check";
import { expect, test } from "vitest";
import { anyWalks, between, pushes, seeded, straightWalks, terms } from "../../testing/scenarios.ts";
import { integrate, startWalk, swayVelocity, walkUntil } from "../../testing/walking.ts";

test("from landing to landing it obeys the equations of motion, under sway, heave and pushes", () => {
  fc.assert(
    fc.property(straightWalks, terms(0.3, 0.5, 1.5), pushes, (walk, z, shoves) => {
      const { mass, comHeight } = walk.robot;
      const { steps } = walkUntil({ ...walk, sway: { ...walk.sway, z }, pushes: shoves }, 2);
      const lift = (time) => (swayVelocity(z, time + 1e-5) - swayVelocity(z, time - 1e-5)) / 2e-5;
      const edges = shoves.flatMap(({ time, duration }) => [time, time + duration]).sort((a, b) => a - b);

      for (const [axis, sway] of [walk.sway.x, walk.sway.y].entries()) {
        let state = [axis === 0 ? 0 : -walk.gait.stepWidth / 2, swayVelocity(sway, 0)];
        let from = 0;
        for (const { time, x, y, Lx, Ly, stepX, stepY } of steps) {
          for (const to of [...edges.filter((edge) => edge > from && edge < time), time]) {
            const middle = (from + to) / 2;
            const push = shoves
              .filter((shove) => shove.time < middle && middle < shove.time + shove.duration)
              .reduce((sum, { force, height }) => sum + (force[axis] / mass) * (height / comHeight), 0);
            const slope = (t, [p, v]) => [v - swayVelocity(sway, t), ((9.81 + lift(t)) / comHeight) * p + push];
            state = integrate(slope, state, from, to);
            from = to;
          }
          const [offset, momentum, stride] = axis === 0 ? [x, Ly, stepX] : [y, -Lx, stepY];
          expect(offset).toBeCloseTo(state[0], 6);
          expect(momentum / (mass * comHeight)).toBeCloseTo(state[1], 6);
          state = [offset - stride, momentum / (mass * comHeight)];
        }
      }
    }),
    seeded(40),
  );
});

test("the landings and the outcome are the same however often the robot is looked at", { tags: "long" }, () => {
  fc.assert(
    fc.property(anyWalks, between(0.01, 0.5), (walk, interval) => {
      const watched = startWalk(walk);
      for (let time = 0; time < 3; time += interval) {
        watched.advance(time);
        watched.snapshot();
      }
      watched.advance(3);
      const unseen = walkUntil(walk, 3);
      expect(watched.steps).toEqual(unseen.steps);
      expect(watched.fall).toEqual(unseen.fall);
    }),
    seeded(50),
  );
});

test("a saved walk carries on as it did the first time, in the same model or a new one", { tags: "long" }, () => {
  fc.assert(
    fc.property(anyWalks, between(0, 2.5), (walk, time) => {
      const original = walkUntil(walk, time);
      original.snapshot();
      const saved = original.save();
      const finish = (model) => {
        model.steps.length = 0;
        model.advance(3);
        return structuredClone([model.steps, model.fall, model.snapshot().pose]);
      };
      const first = finish(original);
      for (const model of [original, startWalk(walk)]) {
        model.restore(saved);
        expect(finish(model)).toEqual(first);
      }
    }),
    seeded(50),
  );
});
