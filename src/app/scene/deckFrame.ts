import { Euler, type Object3D, Quaternion, Vector3 } from "three";
import type { Frame } from "../../simulation/frames.ts";
import { AT } from "../../simulation/signals.ts";

const tilt = new Euler(0, 0, 0, "ZYX");
const inverse = new Quaternion();
const origin = new Vector3();

/** Gives `object` the deck's placement in the world. */
export function placeOnDeck(object: Object3D, frame: Frame): void {
  object.position.fromArray(frame, AT["deck.x"]);
  object.quaternion.setFromEuler(tilt.set(frame[AT["deck.roll"]], frame[AT["deck.pitch"]], 0));
}

/** Turns a point in the world into one in the deck's frame. */
export function toDeck(point: Vector3, frame: Frame): Vector3 {
  inverse.setFromEuler(tilt.set(frame[AT["deck.roll"]], frame[AT["deck.pitch"]], 0)).invert();
  return point.sub(origin.fromArray(frame, AT["deck.x"])).applyQuaternion(inverse);
}
