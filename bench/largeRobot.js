// Loads Skipper, as the page does, with a ball of a million triangles that is drawn and collides.
import { lookOf } from "../src/robotFiles/look.ts";
import { loadText, SKIPPER_TEXT } from "../src/testing/robots.ts";

const RINGS = 708;
const corner = (i, j) => {
  const [down, round] = [(Math.PI * i) / RINGS, (2 * Math.PI * (j % RINGS)) / RINGS];
  return [Math.sin(down) * Math.cos(round), Math.sin(down) * Math.sin(round), 1 + Math.cos(down)];
};
const stl = Buffer.alloc(84 + 100 * RINGS ** 2);
stl.writeUInt32LE(2 * RINGS ** 2, 80);
for (let quad = 0; quad < RINGS ** 2; quad++) {
  const [i, j] = [Math.floor(quad / RINGS), quad % RINGS];
  const [a, b, c, d] = [corner(i, j), corner(i + 1, j), corner(i + 1, j + 1), corner(i, j + 1)];
  for (const [half, triangle] of [
    [a, b, c],
    [a, c, d],
  ].entries())
    for (const [k, value] of triangle.flat().entries())
      stl.writeFloatLE(0.2 * value, 96 + 100 * quad + 50 * half + 4 * k);
}
const text = SKIPPER_TEXT.replace("<asset>", '<asset><mesh file="ball.stl"/>').replace(
  "<freejoint/>",
  '<freejoint/><geom type="mesh" mesh="ball" mass="1" contype="1"/>',
);
await lookOf(await loadText(text, { "ball.stl": stl }));
