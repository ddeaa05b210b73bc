// The pendulum's foot is pinned to the deck, and takes whatever force that needs. A real foot can only be pushed, and
// only within its friction cone. This is the record of when the pendulum first asked for more.

/** When the support foot would first have left the deck, and first have slid on it, s. Null if it never would. */
export interface Footing {
  liftsAt: number | null;
  slipsAt: number | null;
}

export const FIRM: Footing = { liftsAt: null, slipsAt: null };

/** A foot slips as it is unloaded, and as the robot goes down. Within this long before either, s, that is no news. */
const PRELUDE = { lift: 0.5, fall: 2 };

export interface LostFooting {
  how: "lift" | "slip";
  time: number;
}

/** A run's outcome, with the time of its fall if it had one. */
type Ending = { status: string; time?: number };

/** Those that cast doubt on the outcome, in order of time. A map that an earlier release stored has neither time. */
export function lossesOf({ liftsAt = null, slipsAt = null }: Partial<Footing>, outcome: Ending | null): LostFooting[] {
  const end = outcome?.time ?? Infinity;
  const losses: LostFooting[] = [];
  if (slipsAt !== null && slipsAt < Math.min((liftsAt ?? Infinity) - PRELUDE.lift, end - PRELUDE.fall))
    losses.push({ how: "slip", time: slipsAt });
  if (liftsAt !== null) losses.push({ how: "lift", time: liftsAt });
  return losses;
}

export const lossText = ({ how, time }: LostFooting): string =>
  how === "lift"
    ? `At ${time.toFixed(2)} s a real foot would lift off the deck.`
    : `At ${time.toFixed(2)} s a real foot may slip.`;

export const footingWarnings = (footing: Footing, outcome: Ending): string[] =>
  lossesOf(footing, outcome).map(
    (loss) => `${lossText(loss)} The pendulum's is pinned, so what follows may not hold; try model "full".`,
  );
