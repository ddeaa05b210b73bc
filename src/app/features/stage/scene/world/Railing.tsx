import { Row } from "./Row.tsx";

const HEIGHT = 0.95;
const PAINT = <meshStandardMaterial color="#f2f4f5" roughness={0.5} />;

/** Along x about the origin, with a post every metre. */
export function Railing({ length }: { length: number }) {
  return (
    <>
      <group position={[0.5, 0, HEIGHT / 2]}>
        <Row count={length + 1} spacing={1} size={[0.03, 0.03, HEIGHT]}>
          {PAINT}
        </Row>
      </group>
      {[0.36, 0.68, 1].map((share) => (
        <mesh key={share} position-z={share * HEIGHT}>
          <boxGeometry args={[length, share === 1 ? 0.05 : 0.016, share === 1 ? 0.03 : 0.016]} />
          {PAINT}
        </mesh>
      ))}
    </>
  );
}
