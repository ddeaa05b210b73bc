/** What a shove button gives, N. At no moment does one knock over a preset of the first screen, with that recovery. */
export const SHOVES = {
  none: { along: 200, across: 20 },
  placement: { along: 400, across: 150 },
  timing: { along: 600, across: 300 },
};
