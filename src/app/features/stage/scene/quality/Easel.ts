import {
  type Camera,
  NeutralToneMapping,
  PCFShadowMap,
  PMREMGenerator,
  type Scene,
  type Texture,
  WebGLRenderer,
} from "three";
import { RoomEnvironment } from "three/addons/environments/RoomEnvironment.js";
import { PLAIN_LAYER } from "./flatShadow.ts";
import type { Level } from "./levels.ts";
import { withStandIns } from "./standIns.ts";

function roomReflections(renderer: WebGLRenderer): Texture {
  const room = new RoomEnvironment();
  const generator = new PMREMGenerator(renderer);
  const { texture } = generator.fromScene(room, 0.04, 0.1, 100, { size: 64 });
  room.dispose();
  generator.dispose();
  return texture;
}

/** One canvas with its own WebGL context. Levels that differ in shading or multisampling cannot share one. */
export class Easel {
  readonly canvas = document.createElement("canvas");
  private readonly renderer: WebGLRenderer;
  private readonly reflections: Texture | null;

  constructor(
    { shading, multisampled }: Level,
    private readonly onLost: () => void,
  ) {
    const physical = shading === "physical";
    // Three would ask for a canvas that can be seen through, which the browser must then blend into the page.
    const wanted = { alpha: false, antialias: multisampled, stencil: !physical, powerPreference: "high-performance" };
    const context = this.canvas.getContext("webgl2", wanted) as WebGL2RenderingContext;
    this.renderer = new WebGLRenderer({ canvas: this.canvas, context, stencil: !physical });
    // Asking for the compiler's verdict makes the page wait for it.
    this.renderer.debug.checkShaderErrors = import.meta.env.DEV;
    if (physical) {
      this.renderer.toneMapping = NeutralToneMapping;
      Object.assign(this.renderer.shadowMap, { enabled: true, type: PCFShadowMap });
    }
    this.reflections = physical ? roomReflections(this.renderer) : null;
    this.canvas.addEventListener("webglcontextlost", onLost);
  }

  /** The size is in CSS pixels. */
  draw(scene: Scene, camera: Camera, level: Level, width: number, height: number, pixelRatio: number): void {
    const { renderer, canvas } = this;
    if (canvas.width !== Math.floor(width * pixelRatio) || canvas.height !== Math.floor(height * pixelRatio))
      renderer.setDrawingBufferSize(width, height, pixelRatio);
    scene.environment = this.reflections;
    // The room is built with y up.
    scene.environmentRotation.x = Math.PI / 2;
    scene.environmentIntensity = 0.5;
    camera.layers[level.shading === "plain" ? "enable" : "disable"](PLAIN_LAYER);
    withStandIns(scene, level, () => renderer.render(scene, camera));
    // Painting begins now, while the browser lays the page out.
    renderer.getContext().flush();
  }

  /** Resolves when all that was drawn has been painted. Until then, showing the canvas would hold up the page. */
  async painted(): Promise<void> {
    const gl = this.renderer.getContext() as WebGL2RenderingContext;
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.flush();
    while (fence && gl.clientWaitSync(fence, 0, 0) === gl.TIMEOUT_EXPIRED)
      await new Promise((resume) => setTimeout(resume, 10));
    gl.deleteSync(fence);
  }

  dispose(): void {
    this.canvas.removeEventListener("webglcontextlost", this.onLost);
    this.canvas.remove();
    this.renderer.dispose();
    if (!this.renderer.getContext().isContextLost()) this.renderer.forceContextLoss();
  }
}
