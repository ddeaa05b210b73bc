/** The share of a picture's RGBA pixels that have the teal of Digit's shells. */
export function tealShare(pixels) {
  let teal = 0;
  for (let i = 0; i < pixels.length; i += 4) {
    const [red, green, blue] = pixels.subarray(i, i + 3);
    if (green > red + 45 && Math.abs(green - blue) < 14) teal++;
  }
  return teal / (pixels.length / 4);
}
