/** What the editor opens with: the baseline, which is blind to the deck. */
export const STARTER = `// The baseline believes that the deck stands still. While this is false, \`deck\`
// below is a still one, and so is the deck that the goals and recovery assume.
export const seesDeck = false;

// Where should the swing foot land? This is called many times a step, once
// for each axis. Return metres from the CoM. Keep no state between calls.
export default function plan({
  axis,             // "x" forward, or "y" to the left
  time,             // now, s
  offset, velocity, // the CoM from the support foot, m; its velocity, m/s
  rate,             // sqrt(g / H), 1/s
  landingTime,      // when the swing foot lands, s
  stepTime,         // how long the step after that lasts, s
  goal,             // the velocity that that step should end with, m/s
  deck,             // .position(t), .velocity(t), and .drift(rate, from, to), whose
                    // .velocity is what the deck alone adds between two times
}) {
  // The velocity at the coming landing.
  const left = rate * (landingTime - time);
  const atLanding = offset * rate * Math.sinh(left) + velocity * Math.cosh(left);

  // The foothold from which the next step ends at the goal.
  const phase = rate * stepTime;
  return (Math.cosh(phase) * atLanding - goal) / (rate * Math.sinh(phase));
}
`;
