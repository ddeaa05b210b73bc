import { usePlayer } from "../../kit/context.ts";
import { Live } from "../../kit/controls/Live.tsx";
import { shown } from "../../kit/controls/shown.ts";
import { Term } from "../../kit/controls/Term.tsx";
import type { Text } from "./lesson.ts";
import { symbolsIn } from "./symbols.ts";
import { typesetInto } from "./typeset.ts";

const withCode = (words: string) =>
  [...words.split("|").entries()].map(([place, part]) => (place % 2 ? <code key={place}>{part}</code> : part));

export function Prose({ text }: { text: Text }) {
  return [...text.split("$").entries()].map(([place, part]) =>
    place % 2 ? <span key={place} ref={typesetInto(part, false)} /> : withCode(part),
  );
}

export function Equation({ tex }: { tex: string }) {
  const { run } = usePlayer();
  return (
    <div className="equation">
      <div ref={typesetInto(tex, true)} />
      <ul>
        {symbolsIn(tex).map(([macro, { unit, help, read, mark }]) => (
          <li key={macro} data-mark={mark}>
            <Term help={help} label={help}>
              <span ref={typesetInto(macro, false)} />
            </Term>{" "}
            = <Live read={() => shown(read(run), 3)} /> {unit}
          </li>
        ))}
      </ul>
    </div>
  );
}
