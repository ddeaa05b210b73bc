// Capture-point stepping: Pratt, Carff, Drakunov and Goswami (2006), as Koolen et al. (2012) walk with it. The foot goes
// to the capture point that is predicted for the landing, v / rate from the CoM, less the fixed offset that it has in the
// steady walk. That puts the capture point right in one step, and the speed's error then shrinks by e^(−rate · T) a step.
import { onStillGround, steadyFoothold } from "./stillOrbit.ts";

export const capturePlanner = onStillGround((situation, { predictedVelocity }) => {
  const steadyOffset = situation.presentGoal / situation.nextRate - steadyFoothold(situation);
  return predictedVelocity / situation.nextRate - steadyOffset;
});
