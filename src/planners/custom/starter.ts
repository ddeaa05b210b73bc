/** What the editor opens with: the baseline, which is one term short of the paper's planner. */
export const STARTER = `// Where should the swing foot land? This is called many times a step, once
// for each axis. Return metres from the CoM. Keep no state between calls.
export default function plan({
  axis,             // "x" forward, or "y" to the left
  time,             // now, s
  offset, velocity, // the CoM from the support foot, m; its velocity, m/s
  rate,             // sqrt(g / H), 1/s
  landingTime,      // when the swing foot lands, s
  stepTime,         // how long the step after that lasts, s
  goal,             // the velocity that that step should end with, m/s
  deck,             // .position(t), .velocity(t), .drift(rate, from, to)
}) {
  // The velocity at the coming landing, if the deck stood still.
  const left = rate * (landingTime - time);
  const atLanding = offset * rate * Math.sinh(left) + velocity * Math.cosh(left);

  // The deck does not stand still. deck.drift(rate, from, to).velocity is the
  // velocity that it adds between two times. Where does that belong?
  const fromDeck = 0;

  const phase = rate * stepTime;
  return (Math.cosh(phase) * atLanding + fromDeck - goal) / (rate * Math.sinh(phase));
}
`;
