import { CanvasTexture, RepeatWrapping, SRGBColorSpace } from "three";
import type { Theme } from "../../../../playground/View.ts";

export const PLANK_COLOUR: Record<Theme, string> = { light: "#c9bda9", dark: "#4c5058" };

/** The pattern repeats after this far each way, m. */
export const TILE = 2;
const PIXELS = 1024;
const PLANKS = 10;

/** Repeatable, from 0 to 1. */
const scatter = (n: number) => Math.abs(Math.sin(n * 12.9898 + 4.1) * 43758.5453) % 1;

/** Planks laid across the deck, nearly white so that the material's colour tints them. */
export function plankTexture(): CanvasTexture {
  const canvas = Object.assign(document.createElement("canvas"), { width: PIXELS, height: PIXELS });
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  const width = PIXELS / PLANKS;
  for (let plank = 0; plank < PLANKS; plank++) {
    const left = plank * width;
    context.fillStyle = `hsl(35 10% ${94 + 6 * scatter(plank)}%)`;
    context.fillRect(left, 0, width, PIXELS);
    for (let line = 0; line < 26; line++) {
      const seed = 100 * plank + line;
      context.fillStyle = `rgb(90 70 50 / ${0.05 * scatter(seed + 0.3)})`;
      context.fillRect(left + width * scatter(seed), 0, 1 + 2 * scatter(seed + 0.6), PIXELS);
    }
    context.fillStyle = "rgb(50 42 36 / 0.5)";
    context.fillRect(left, 0, 3, PIXELS);
    context.fillRect(left, (((plank * 2) % 5) / 5) * PIXELS, width, 2);
  }
  const texture = new CanvasTexture(canvas);
  texture.wrapS = texture.wrapT = RepeatWrapping;
  texture.colorSpace = SRGBColorSpace;
  texture.anisotropy = 8;
  return texture;
}

/** The same planks without a texture, which costs a processor far more to filter: their brightness at a place on the tile. */
export const PLANKS_IN_GLSL = `
float planks(vec2 at) {
  float across = at.x * ${PLANKS}.0;
  float plank = floor(across);
  vec2 fromSeam = 0.5 - abs(fract(vec2(across, at.y + 0.4 * plank)) - 0.5);
  vec2 sharpness = 1.0 / (fwidth(vec2(across, at.y)) + vec2(0.012, 0.0008));
  vec2 seam = (1.0 - fromSeam * sharpness) * min(vec2(0.038, 0.0026) * sharpness, 1.0);
  return (0.925 + 0.055 * fract(0.7 * plank)) * (1.0 - 0.42 * max(max(seam.x, seam.y), 0.0));
}`;
