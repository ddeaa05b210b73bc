import { type PointerEvent, useEffect, useRef } from "react";
import { Matrix4, Vector3 } from "three";
import { AT } from "../../../simulation/signals.ts";
import { CanvasPen } from "../../plots/CanvasPen.ts";
import { Plot } from "../../plots/Plot.tsx";
import { onPicture, other, run } from "../../run/playback.ts";
import { palette } from "../../theme.ts";
import { type Camera, offerCamera } from "../capture.ts";
import { laneMatrix } from "../lanes.ts";
import { beginPull, pull } from "../pulling.ts";
import { diagramFigure, panesIn } from "./diagramFigure.ts";

/** The robot can be taken hold of this far from its CoM, m: across, and up or down. */
const GRASP = { level: 0.4, upright: 0.9 };
/** A drag over this much of the drawing, m, is as strong as one over the whole 3D view. */
const FULL_DRAG = 2.5;

/** Where the pointer would take hold of the robot, if it is on it. */
function gripAt({ currentTarget, clientX, clientY }: PointerEvent): Parameters<typeof beginPull>[1] | null {
  if (run.history.isEmpty || run.hasFallen) return null;
  const com = new Vector3().fromArray(run.frame, AT["com.x"]);
  com.applyMatrix4(laneMatrix(new Matrix4(), run, run, other !== null));
  for (const pane of panesIn(boxOf(currentTarget))) {
    const isTop = pane.plane === "top";
    const [across, up] = [(clientX - pane.x(com)) / pane.scale, (pane.y(com) - clientY) / pane.scale];
    if (Math.abs(across) > GRASP.level || Math.abs(up) > (isTop ? GRASP.level : GRASP.upright)) continue;
    const height = run.settings.robot.comHeight + (isTop ? 0 : up);
    return { height, right: pane.right, up: isTop ? pane.up : new Vector3(), viewHeight: FULL_DRAG * pane.scale };
  }
  return null;
}

function boxOf(element: Element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { left, top, width, height };
}

function takeHold(press: PointerEvent): void {
  const grip = press.button === 0 && !pull && gripAt(press);
  if (grip) beginPull(press, grip);
}

function showGrip(move: PointerEvent<HTMLElement>): void {
  move.currentTarget.style.cursor = pull ? "grabbing" : gripAt(move) ? "grab" : "";
}

function cameraOn(holder: Element): Camera {
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  const size = () => boxOf(holder);
  const picture: Camera["picture"] = (width, height, pixelRatio) => {
    const paper = { left: 0, top: 0, width, height };
    Object.assign(canvas, { width: Math.round(width * pixelRatio), height: Math.round(height * pixelRatio) });
    context.scale(pixelRatio, pixelRatio);
    const pen = new CanvasPen(context);
    pen.fill(paper, palette().surface);
    diagramFigure(pen, paper);
    return canvas;
  };
  return {
    size,
    picture,
    watch: (use) => onPicture(() => use(picture(size().width, size().height, devicePixelRatio))),
  };
}

/** The stage as a line drawing. It needs no WebGL. */
export default function Diagram() {
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => offerCamera(cameraOn(holder.current as Element)), []);
  return (
    <Plot
      ref={holder}
      className="plot diagram"
      figure={diagramFigure}
      label="A diagram of Digit on the deck"
      onPointerDown={takeHold}
      onPointerMove={showGrip}
    />
  );
}
