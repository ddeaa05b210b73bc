import { expect, test } from "vitest";
import { Governor } from "./Governor.ts";
import { isSoftware, LEVELS, pixelRatioFor } from "./levels.ts";

/** Each level that it moves to over `seconds`, on a device whose frames take `costs` ms, at 60 Hz. */
function moves(governor, costs, seconds) {
  const seen = [];
  for (let time = 0; time < 1000 * seconds; ) {
    const before = governor.quality;
    const gap = Math.max(1000 / 60, costs[before]);
    governor.measure(gap);
    time += gap;
    if (governor.quality !== before) seen.push(governor.quality);
  }
  return seen;
}

test("a graphics card starts at full quality, and a single long frame does not change that", () => {
  const governor = new Governor(false);
  moves(governor, { full: 8 }, 5);
  governor.measure(3000);
  expect(moves(governor, { full: 8 }, 60)).toEqual([]);
  expect(governor.quality).toBe("full");
});

test("a weak device goes down until it is quick enough, and up again when its load is gone", () => {
  const governor = new Governor(false);
  expect(moves(governor, { full: 200, medium: 90, light: 35 }, 60)).toEqual(["medium", "light"]);
  expect(moves(governor, { full: 20, medium: 9, light: 4 }, 30)).toEqual(["medium", "full"]);
});

test("a level that keeps proving too slow is tried ever more seldom", () => {
  const tries = moves(new Governor(false), { full: 70, medium: 10 }, 600).filter((quality) => quality === "full");
  expect(tries).toHaveLength(3);
});

test("software starts lightest and may go up to light, where 60 frames a second is no reason to try physical shading", () => {
  const governor = new Governor(true);
  expect(moves(governor, { lightest: 5, light: 10 }, 120)).toEqual(["light"]);
  expect(governor.quality).toBe("light");
});

test("software renderers are known by name", () => {
  const software = [
    "ANGLE (Google, Vulkan 1.3.0 (SwiftShader Device (Subzero)))",
    "llvmpipe (LLVM 15)",
    "ANGLE (Microsoft, Microsoft Basic Render Driver)",
  ];
  expect([...software, "Apple M2", "ANGLE (Intel, Mesa Intel(R) UHD Graphics 620)"].filter(isSoftware)).toEqual(
    software,
  );
});

test("the lightest level has every pixel of a 1440 × 900 window, and no more on a larger screen", () => {
  expect(pixelRatioFor(LEVELS.lightest, 1440 * 900, 1)).toBe(1);
  expect(pixelRatioFor(LEVELS.lightest, 1920 * 1080, 2) ** 2 * 1920 * 1080).toBeCloseTo(1.3e6);
  expect(pixelRatioFor(LEVELS.full, 1920 * 1080, 3)).toBe(2);
});
