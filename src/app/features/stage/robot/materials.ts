import { type ColorRepresentation, MeshPhysicalMaterial, MeshStandardMaterial } from "three";

export const TEAL = "#17939b";

/** One material per finish, and so one draw call. Each robot has its own set. */
export function createMaterials(shellColor: ColorRepresentation) {
  return {
    shell: new MeshPhysicalMaterial({ color: shellColor, roughness: 0.48, clearcoat: 0.35, clearcoatRoughness: 0.3 }),
    casing: new MeshStandardMaterial({ color: "#bcc0c4", roughness: 0.45, metalness: 0.35 }),
    graphite: new MeshStandardMaterial({ color: "#50555c", roughness: 0.42, metalness: 0.25 }),
    rubber: new MeshStandardMaterial({ color: "#2e3033", roughness: 0.6 }),
    steel: new MeshStandardMaterial({ color: "#c4c8cc", roughness: 0.3, metalness: 0.9 }),
    glass: new MeshStandardMaterial({ color: "#080b10", roughness: 0.12 }),
    fibreglass: new MeshStandardMaterial({ color: "#a5a388", roughness: 0.5 }),
    leftAccent: new MeshStandardMaterial({ color: shellColor, roughness: 0.5 }),
    rightAccent: new MeshStandardMaterial({ color: shellColor, roughness: 0.5 }),
  };
}

export type Materials = ReturnType<typeof createMaterials>;
export type Finish = keyof Materials;
