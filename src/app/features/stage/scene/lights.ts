import { Color, Vector3 } from "three";

/** Where the two lamps stand, and each one's colour and intensity in the light and the dark theme. */
export const LAMPS = {
  sun: { position: [4, -1.2, 6], light: ["#fff6e8", 2.1], dark: ["#dbe7ff", 1.7] },
  fill: { position: [-4, 3, 2], light: ["#bcd8ff", 0.5], dark: ["#bcd8ff", 1.1] },
} as const;

/** The same lamps, as uniforms for plain shading. */
export const LIGHTS = {
  sunWay: { value: new Vector3(...LAMPS.sun.position).normalize() },
  fillWay: { value: new Vector3(...LAMPS.fill.position).normalize() },
  sun: { value: new Color() },
  fill: { value: new Color() },
};
