// Xiong and Ames, "3-D Underactuated Bipedal Walking via H-LIP Based Gait Synthesis and Stepping Stabilization" (2022):
//
//     step = steady step + K (state − steady state)        K = [1, coth(rate · T) / rate]
//
// The steady walk is their period-1 orbit along the heading and their period-2 orbit across it, and K is their deadbeat
// gain with no time on both feet. As they do, it takes the present state for the one at the landing.
import { onStillGround, steadyFoothold } from "./stillOrbit.ts";

const stepToStep = onStillGround((situation) => {
  const { offset, velocity, presentGoal, nextRate, stepTime } = situation;
  const steady = steadyFoothold(situation);
  const step = 2 * steady + (offset - steady) + (velocity - presentGoal) / (nextRate * Math.tanh(nextRate * stepTime));
  return step - offset;
});

export const hlipPlanner = { ...stepToStep, readsPresent: true };
