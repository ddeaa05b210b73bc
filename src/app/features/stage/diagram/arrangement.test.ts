import fc from "fast-check";
import { expect, test } from "vitest";
import { arrange } from "./arrangement.ts";

test("the views tile the paper, and each has room for a standing robot", () => {
  const side = fc.integer({ min: 200, max: 2000 });
  fc.assert(
    fc.property(side, side, fc.constantFrom(0, 1.2), (width, height, lanes) => {
      const { scale, places } = arrange({ left: 10, top: 20, width, height }, null, { lanes, margins: 80 });
      expect(places.map(({ plane }) => plane)).toEqual(["side", "front", "top"].slice(0, places.length));
      expect(places.length).toBeGreaterThanOrEqual(width >= 500 ? 3 : 2);
      expect(places.reduce((area, { box }) => area + box.width * box.height, 0)).toBeCloseTo(width * height, 3);
      expect(places[0].box.height - 80).toBeGreaterThan(1.7 * scale);
      expect(places[1].box.width).toBeGreaterThan((1 + lanes) * scale);
    }),
    { seed: 1 },
  );
});

test("on a phone the top view makes way, and a robot is drawn over 190 px tall", () => {
  const { scale, places } = arrange({ left: 0, top: 0, width: 386, height: 270 }, null, { lanes: 0, margins: 20 });
  expect(places.map(({ plane }) => plane)).toEqual(["side", "front"]);
  expect(1.55 * scale).toBeGreaterThan(190);
});
