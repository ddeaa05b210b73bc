import { Check, X } from "lucide-react";
import { boundsOf, measuredIn, type Verdict } from "../../../studies/exercises/goals.ts";
import { MEASURES } from "../../../studies/exercises/measures.ts";

export function Goals({ verdict: { walked, goals } }: { verdict: Verdict }) {
  const rows = [
    { met: walked, wanted: "It stays up", value: walked ? "" : "fell" },
    ...goals.map((goal) => ({
      met: goal.met && walked,
      wanted: `${MEASURES[goal.metric].label}: ${boundsOf(goal)}`,
      value: measuredIn(goal),
    })),
  ];
  return (
    <ul className="goals" aria-label="Goals">
      {[...rows.entries()].map(([place, { met, wanted, value }]) => (
        <li key={place}>
          {met ? (
            <Check size={16} className="right-answer" role="img" aria-label="Met" />
          ) : (
            <X size={16} className="wrong-answer" role="img" aria-label="Not met" />
          )}
          <span>{wanted}</span>
          <strong>{value}</strong>
        </li>
      ))}
    </ul>
  );
}
