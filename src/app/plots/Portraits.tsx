import { Maximize } from "lucide-react";
import { useEffect, useMemo } from "react";
import { IconButton } from "../controls/IconButton.tsx";
import { Term } from "../controls/Term.tsx";
import { useRunNames } from "../run/names.ts";
import { comparedRun, redraw, run } from "../run/playback.ts";
import { useStore } from "../store.ts";
import { palette } from "../theme.ts";
import type { LegendEntry } from "./legend.ts";
import { Plot } from "./Plot.tsx";
import { PLANES, type Plane, Portrait } from "./Portrait.ts";
import type { Figure } from "./pen.ts";
import { feetLegend } from "./runLegend.ts";
import { SavePlot } from "./SavePlot.tsx";

/** After the last change, ms: the axes never move under a drag. */
const SETTLE_DELAY = 900;

const HELP = {
  x: "How far the centre of mass is ahead of the support foot.",
  y: "How far the centre of mass is to the left of the support foot.",
  Ly: "Angular momentum about the support foot, around the sideways axis: mass × height × forward speed.",
  Lx: "Angular momentum about the support foot, around the forward axis. It is negative when moving left.",
};

function legend(): LegendEntry[] {
  const { ink, ideal, desired } = palette();
  return [
    ...feetLegend(),
    { label: "landing", colour: ink, dash: [1.5, 3] },
    { label: "ideal orbit", colour: ideal },
    { label: "desired", colour: desired, dash: [5, 3] },
  ];
}

function PlanePortrait({ name, plane }: { name: string; plane: Plane }) {
  const portrait = useMemo(() => new Portrait(plane), [plane]);
  const figure = useMemo<Figure>(() => (pen, box) => portrait.draw(pen, box, run, comparedRun()), [portrait]);
  useEffect(() => {
    let timer = 0;
    const stop = useStore.subscribe((state, before) => {
      if (state.opened !== before.opened) portrait.refit();
      if (state.settings === before.settings) return;
      clearTimeout(timer);
      timer = window.setTimeout(() => {
        if (!run.history.isEmpty) portrait.keepInView(run);
        redraw();
      }, SETTLE_DELAY);
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [portrait]);
  const fit = () => {
    portrait.refit();
    redraw();
  };
  return (
    <section className="portrait" data-plane={plane.offset}>
      <header>
        <h2>{name}</h2>
        <span className="muted">
          <Term help={HELP[plane.offset]}>{plane.offset}</Term> against{" "}
          <Term help={HELP[plane.momentum]}>{plane.momentum}</Term>
        </span>
        <IconButton icon={Maximize} label={`Fit the ${name.toLowerCase()} axes`} onClick={fit} />
        <SavePlot figure={figure} name={`${name} portrait`} title={`${name} phase portrait`} legend={legend} />
      </header>
      <Plot figure={figure} label={`${name} phase portrait: ${plane.offset} against ${plane.momentum}`} />
    </section>
  );
}

const KEY = [
  ["left", "Left foot", "The robot's state while it stands on its left foot."],
  ["right", "Right foot", "The robot's state while it stands on its right foot."],
  ["landing", "Landing", "The feet swap: the offset jumps by the step, and the momentum stays."],
  ["ideal", "Ideal orbit", "The steady walk on a level deck, in which every step ends on the desired momentum."],
  ["desired", "Desired", "The momentum that a step should end with. Sideways it changes sign with the foot."],
];

export function Portraits() {
  const names = useRunNames();
  const compared = names ? [["other", `Compared: ${names[1]}`, "The second run, on the same clock."]] : [];
  return (
    <>
      <PlanePortrait name="Forward" plane={PLANES.forward} />
      <PlanePortrait name="Sideways" plane={PLANES.sideways} />
      <ul className="key">
        {[...KEY, ...compared].map(([kind, name, help]) => (
          <li key={kind}>
            <i className={`swatch ${kind}`} />
            <Term help={help}>{name}</Term>
          </li>
        ))}
      </ul>
    </>
  );
}
