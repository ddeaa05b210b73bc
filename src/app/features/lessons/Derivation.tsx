import { useState } from "react";
import { usePlayer } from "../../kit/context.ts";
import { Fold } from "../../kit/controls/Fold.tsx";
import { Live } from "../../kit/controls/Live.tsx";
import type { Line } from "./lesson.ts";
import { Prose } from "./Prose.tsx";
import { valuesOf } from "./symbols.ts";
import { typesetInto } from "./typeset.ts";

export function Derivation({ derive, lines }: { derive: string; lines: Line[] }) {
  const { run } = usePlayer();
  const [count, setCount] = useState(1);
  const isWhole = count === lines.length;
  return (
    <Fold title={`Derive ${derive}`}>
      <ol className="derivation" aria-live="polite">
        {lines.slice(0, count).map(([says, equation, numbers]) => (
          <li key={equation}>
            <p>
              <Prose text={says} />
            </p>
            <div ref={typesetInto(equation, true)} />
            {numbers && (
              <p className="numbers" aria-live="off">
                Now: <Live read={() => numbers(valuesOf(run))} />
              </p>
            )}
          </li>
        ))}
      </ol>
      <div className="buttons">
        <button type="button" onClick={() => setCount(isWhole ? 1 : count + 1)}>
          {isWhole ? "From the top" : "Next line"}
        </button>
        {!isWhole && (
          <button type="button" onClick={() => setCount(lines.length)}>
            All {lines.length} lines
          </button>
        )}
      </div>
    </Fold>
  );
}
