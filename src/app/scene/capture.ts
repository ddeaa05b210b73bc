import { addAfterEffect, type RootState } from "@react-three/fiber";
import { InputError } from "../../scenario/errors.ts";

let current: (() => RootState) | null = null;

/** Lets the rest of the page take pictures of the scene. Returns how to stop. */
export function offerScene(get: () => RootState): () => void {
  current = get;
  return () => {
    if (current === get) current = null;
  };
}

/** The scene's canvas, freshly drawn. WebGL keeps a picture only until the browser has shown it. */
export function drawnScene(): HTMLCanvasElement {
  if (!current) throw new InputError("There is no 3D view to save: it needs WebGL 2.");
  const { gl, scene, camera } = current();
  gl.render(scene, camera);
  return gl.domElement;
}

/** Calls `use` with the canvas each time that it has been drawn. Returns how to stop. */
export const onSceneDrawn = (use: (canvas: HTMLCanvasElement) => void): (() => void) =>
  addAfterEffect(() => current && use(current().gl.domElement));
