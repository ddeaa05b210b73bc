// The scene is built once, at full quality. A lighter level swaps cheaper geometries and materials in while it draws.
import { type BufferGeometry, type Material, Mesh, MeshStandardMaterial, type Object3D } from "three";
import type { Level } from "./levels.ts";
import { plainMaterial } from "./plainMaterial.ts";

type Resource = BufferGeometry | Material;

const recipes = new WeakMap<Resource, () => Resource>();
const made = new WeakMap<Resource, Resource>();

/** Names what takes the place of `full` below full quality. It is made when first needed, and freed with `full`. */
export function standIn<Full extends Resource>(
  full: Full,
  create: () => Full extends Material ? Material : BufferGeometry,
): Full {
  recipes.set(full, create);
  return full;
}

function lighter<Kind extends Resource>(full: Kind, create = recipes.get(full)): Kind {
  if (!create) return full;
  if (!made.has(full)) {
    const light = create();
    made.set(full, light);
    (full as Material).addEventListener("dispose", () => light.dispose());
  }
  return made.get(full) as Kind;
}

export function withStandIns(scene: Object3D, { standIns, shading }: Level, draw: () => void): void {
  const swapped: [Mesh, BufferGeometry, Material][] = [];
  const swap = (mesh: Object3D) => {
    if (!(mesh instanceof Mesh)) return;
    const { geometry, material } = mesh;
    const isRelit = shading === "plain" && material instanceof MeshStandardMaterial;
    swapped.push([mesh, geometry, material]);
    mesh.geometry = lighter(geometry);
    mesh.material = isRelit ? lighter<Material>(material, () => plainMaterial(material, mesh)) : lighter(material);
  };
  if (standIns) scene.traverseVisible(swap);
  try {
    draw();
  } finally {
    for (const [mesh, geometry, material] of swapped) Object.assign(mesh, { geometry, material });
  }
}
