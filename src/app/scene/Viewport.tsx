// Stands in for react-three-fiber's <Canvas>, which pulls all of three into the first download.
import { createRoot, events, extend, type ReconcilerRoot } from "@react-three/fiber";
import { Component, type ReactNode, useEffect, useRef, useState } from "react";
import * as three from "three";

/** What the scene may use as JSX. */
extend({
  BoxGeometry: three.BoxGeometry,
  CapsuleGeometry: three.CapsuleGeometry,
  Color: three.Color,
  DirectionalLight: three.DirectionalLight,
  Fog: three.Fog,
  Group: three.Group,
  InstancedMesh: three.InstancedMesh,
  Mesh: three.Mesh,
  MeshBasicMaterial: three.MeshBasicMaterial,
  MeshStandardMaterial: three.MeshStandardMaterial,
  OrthographicCamera: three.OrthographicCamera,
  PlaneGeometry: three.PlaneGeometry,
  RingGeometry: three.RingGeometry,
  SphereGeometry: three.SphereGeometry,
});

const CAMERA = { fov: 30, near: 0.3, far: 2000, up: [0, 0, 1] } as const;

interface Props {
  resolution: number;
  /** Otherwise it draws only when asked to. */
  moving: boolean;
  onLost(): void;
  onFailure(): void;
  children: ReactNode;
}

class Guard extends Component<Pick<Props, "onFailure" | "children">, { failed: boolean }> {
  override state = { failed: false };
  static getDerivedStateFromError = () => ({ failed: true });
  override componentDidCatch = () => this.props.onFailure();
  override render = () => (this.state.failed ? null : this.props.children);
}

export function Viewport({ resolution, moving, onLost, onFailure, children }: Props) {
  const canvasRef = useRef<HTMLCanvasElement>(null);
  const root = useRef<ReconcilerRoot<HTMLCanvasElement>>(null);
  const [size, setSize] = useState({ left: 0, top: 0, width: 0, height: 0 });

  useEffect(() => {
    const canvas = canvasRef.current as HTMLCanvasElement;
    const sizes = new ResizeObserver(([{ contentRect }]) => {
      setSize({ left: 0, top: 0, width: contentRect.width, height: contentRect.height });
    });
    sizes.observe(canvas.parentElement as HTMLElement);
    canvas.addEventListener("webglcontextlost", onLost);
    root.current = createRoot(canvas);
    return () => {
      sizes.disconnect();
      canvas.removeEventListener("webglcontextlost", onLost);
      root.current?.unmount();
    };
  }, [onLost]);

  useEffect(() => {
    if (size.width === 0 || size.height === 0) return;
    root.current
      ?.configure({
        size,
        events,
        dpr: resolution,
        frameloop: moving ? "always" : "demand",
        camera: CAMERA,
        shadows: "percentage",
        gl: { toneMapping: three.NeutralToneMapping },
      })
      .then((configured) => configured.render(<Guard onFailure={onFailure}>{children}</Guard>), onFailure);
  }, [size, resolution, moving, onFailure, children]);

  return <canvas ref={canvasRef} role="img" aria-label="Digit on the deck" />;
}
