/** The paper's error dynamics for the outputs, in 1/s² and 1/s: critically damped at 50 rad/s. */
export const STIFFNESS = 2500;
export const DAMPING = 100;
