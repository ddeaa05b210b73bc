import { expect, test } from "vitest";
import { openTab } from "../../../testing/playground.ts";
import { findLesson } from "./opening.ts";
import { valuesOf } from "./symbols.ts";

test.each(["momentum", "deck", "stability", "wrong", "planner"])(
  "in lesson %s, the values in mid-step are those that the landings then have",
  async (name) => {
    const { commands, player, wait } = await openTab();
    commands.openLesson(findLesson(name));
    await wait(1.3);
    const { before, foothold, next, mass, height } = valuesOf(player.run);
    await wait(1);
    const [coming, after] = [3, 4].map((step) => player.run.landing(step));
    expect([coming.Ly / (mass * height), coming.stepX - coming.x, after.Ly / (mass * height)]).toEqual(
      [before, foothold, next].map((value) => expect.closeTo(value, 4)),
    );
  },
);
