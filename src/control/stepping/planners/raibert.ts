// Raibert, "Legged Robots That Balance" (1986). The foot goes to the neutral point, half of the way that the body will
// travel over it, and further in proportion to the speed's error:
//
//     foothold = v T / 2 + k (v − desired v)
//
// It has no model and predicts nothing. The law is for one leg, so each of two is set half a step's width to its side.

import { meanSpeedShare } from "../../../alip/pendulum.ts";
import { halfWidth, onStillGround, rockingSpeed, steadySpeed } from "./stillOrbit.ts";

/** k, s. Raibert tuned it by trial. With Digit's height and step time the walk is stable from 0 to 0.32 s. */
const GAIN = 0.12;

const neutralPoint = onStillGround((situation) => {
  const { velocity, stepTime, nextRate } = situation;
  const speed = velocity - rockingSpeed(situation);
  const desired = meanSpeedShare(nextRate, stepTime) * steadySpeed(situation);
  return (speed * stepTime) / 2 + GAIN * (speed - desired) + halfWidth(situation);
});

export const raibertPlanner = { ...neutralPoint, readsPresent: true };
