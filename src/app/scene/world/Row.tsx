import type { ReactNode } from "react";
import { type InstancedMesh, Matrix4 } from "three";

/** Copies of one mesh along x, about the origin. Its children are the geometry and the material. */
export function Row({ count, spacing, children }: { count: number; spacing: number; children: ReactNode }) {
  const arrange = (mesh: InstancedMesh | null) => {
    for (let i = 0; i < count; i++) mesh?.setMatrixAt(i, new Matrix4().setPosition((i - count / 2) * spacing, 0, 0));
  };
  return (
    <instancedMesh ref={arrange} args={[undefined, undefined, count]} frustumCulled={false}>
      {children}
    </instancedMesh>
  );
}
