import { Euler, Matrix4, type Object3D, type Vector3 } from "three";
import type { Frame } from "../../../simulation/frames.ts";
import { AT } from "../../../simulation/signals.ts";

const tilt = new Euler(0, 0, 0, "ZYX");
const placement = new Matrix4();

const tiltIn = (frame: Frame) => tilt.set(frame[AT["deck.roll"]], frame[AT["deck.pitch"]], 0);

/** From the deck's frame to the world. */
export const deckMatrix = (out: Matrix4, frame: Frame): Matrix4 =>
  out.makeRotationFromEuler(tiltIn(frame)).setPosition(frame[AT["deck.x"]], frame[AT["deck.y"]], frame[AT["deck.z"]]);

/** Gives `object` the deck's placement in the world. */
export function placeOnDeck(object: Object3D, frame: Frame): void {
  object.position.fromArray(frame, AT["deck.x"]);
  object.quaternion.setFromEuler(tiltIn(frame));
}

/** Turns a point in the world into one in the deck's frame. */
export const toDeck = (point: Vector3, frame: Frame): Vector3 =>
  point.applyMatrix4(deckMatrix(placement, frame).invert());

export const fromDeck = (point: Vector3, frame: Frame): Vector3 => point.applyMatrix4(deckMatrix(placement, frame));
