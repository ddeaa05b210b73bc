import { expect, test } from "vitest";
import { withValue } from "../../scenario/paths.ts";
import { PRESETS, presets } from "../../scenario/presets/index.ts";
import { walkUntil } from "../../testing/walking.ts";
import { SHOVES } from "./shoves.ts";

const FIRST_SCREEN = Object.keys(PRESETS).filter((name) => !PRESETS[name].group);

test.each(Object.keys(SHOVES))(
  "with recovery %s, one press knocks over no preset of the first screen",
  { tags: "long" },
  (recovery) => {
    const { along, across } = SHOVES[recovery];
    // Every moment at which a shove can begin: through the deck's slowest period, or with recovery the first strides.
    const moments = Array.from({ length: recovery === "none" ? 280 : 64 }, (_, i) => i / 20);
    for (const name of FIRST_SCREEN) {
      const scenario = withValue(presets[name], "gait.recovery", recovery);
      for (const force of [
        [along, 0],
        [-along, 0],
        [0, across],
        [0, -across],
      ]) {
        const fellsAt = (time) =>
          walkUntil({ ...scenario, pushes: [...(scenario.pushes ?? []), { time, force }] }, time + 3).fall;
        expect(moments.filter(fellsAt), `${name} ${force}`).toEqual([]);
      }
    }
  },
);
