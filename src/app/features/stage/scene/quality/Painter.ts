import type { Camera, Scene } from "three";
import { Easel } from "./Easel.ts";
import { LEVELS, pixelRatioFor, type Quality } from "./levels.ts";

/** Stands in for react-three-fiber's one renderer, and draws the scene at any quality. */
export class Painter {
  /** Of the picture that is on show. */
  shown: Quality | null = null;
  private readonly easels = new Map<string, Easel>();
  private size = { width: 0, height: 0 };
  /** Counts the pictures, so that one which was overtaken while it was painted is never shown. */
  private pictures = 0;

  /** The canvases go into `domElement`, which also takes the pointer. */
  constructor(
    readonly domElement: HTMLElement,
    private readonly onLost: () => void,
  ) {}

  setSize(width: number, height: number): void {
    this.size = { width, height };
  }

  /** Each level has its own. */
  setPixelRatio(): void {}

  /** React-three-fiber calls this once it has arranged the scene. What is then painted is the caller's choice. */
  render(): void {}

  paint(scene: Scene, camera: Camera, quality: Quality): Easel {
    const easel = this.draw(scene, camera, quality);
    this.show(easel, quality);
    return easel;
  }

  /** Paints the picture again at full quality, out of sight, and then lets it fade in over the lighter one. */
  async refine(scene: Scene, camera: Camera): Promise<void> {
    const easel = this.draw(scene, camera, "full");
    const picture = this.pictures;
    await easel.painted();
    if (picture === this.pictures) this.show(easel, "full", true);
  }

  /** At full quality and any size. The canvas holds the picture only until the browser has next shown the page. */
  export(scene: Scene, camera: Camera, width: number, height: number, pixelRatio: number): HTMLCanvasElement {
    const easel = this.easelFor("full");
    this.pictures++;
    easel.draw(scene, camera, LEVELS.full, width, height, pixelRatio);
    return easel.canvas;
  }

  dispose(): void {
    this.pictures++;
    for (const easel of this.easels.values()) easel.dispose();
    this.easels.clear();
  }

  private easelFor(quality: Quality): Easel {
    const level = LEVELS[quality];
    const key = `${level.shading} ${level.multisampled}`;
    const easel = this.easels.get(key) ?? new Easel(level, this.onLost);
    this.easels.set(key, easel);
    return easel;
  }

  private draw(scene: Scene, camera: Camera, quality: Quality): Easel {
    const { width, height } = this.size;
    const [easel, level] = [this.easelFor(quality), LEVELS[quality]];
    this.pictures++;
    easel.draw(scene, camera, level, width, height, pixelRatioFor(level, width * height, devicePixelRatio));
    return easel;
  }

  private show({ canvas }: Easel, quality: Quality, fades = false): void {
    const { domElement } = this;
    if (this.shown !== quality) domElement.dataset.quality = this.shown = quality;
    if (domElement.lastChild === canvas) return;
    if (!fades) {
      domElement.replaceChildren(canvas);
      return;
    }
    domElement.append(canvas);
    canvas.animate({ opacity: [0, 1] }, 200).onfinish = () =>
      domElement.lastChild === canvas && canvas.previousSibling?.remove();
  }
}
