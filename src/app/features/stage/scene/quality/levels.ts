export interface Level {
  title: string;
  /** Physical has reflections and a shadow map. Plain lights each vertex, and flattens the robot for its shadow. */
  shading: "physical" | "plain";
  /** Fewer triangles, and a simpler sea. */
  standIns: boolean;
  multisampled: boolean;
  mostPixels: number;
}

/** From the best down. */
export const LEVELS = {
  full: { title: "Full", shading: "physical", standIns: false, multisampled: true, mostPixels: Infinity },
  medium: { title: "Medium", shading: "physical", standIns: true, multisampled: true, mostPixels: 1.5e6 },
  light: { title: "Light", shading: "plain", standIns: true, multisampled: true, mostPixels: 1.5e6 },
  lightest: { title: "Lightest", shading: "plain", standIns: true, multisampled: false, mostPixels: 1.3e6 },
} as const satisfies Record<string, Level>;

export type Quality = keyof typeof LEVELS;
export const QUALITIES = Object.keys(LEVELS) as Quality[];

const FINEST_RATIO = 2;

/** Pixels per CSS pixel, for a view of `area` CSS pixels. */
export const pixelRatioFor = ({ mostPixels }: Level, area: number, deviceRatio: number): number =>
  Math.min(deviceRatio, FINEST_RATIO, Math.sqrt(mostPixels / area));

/** By the name that WebGL gives its renderer. */
export const isSoftware = (renderer: string): boolean =>
  /swiftshader|llvmpipe|softpipe|lavapipe|basic render|software/i.test(renderer);
