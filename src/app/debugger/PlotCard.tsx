import { type PointerEvent, type ReactNode, useMemo } from "react";
import { AT, SIGNALS } from "../../simulation/signals.ts";
import { chartIn } from "../plots/axes.ts";
import { followDrag } from "../plots/dragging.ts";
import { Plot } from "../plots/Plot.tsx";
import type { Figure } from "../plots/pen.ts";
import { SavePlot } from "../plots/SavePlot.tsx";
import type { Slide } from "../plots/slide.ts";
import { pauseAt } from "../run/cursor.ts";
import { shadingLegend, type TimePlot, timeFigure } from "./timePlot.ts";
import { timeWindow, zoom } from "./timeWindow.ts";

function scrub(press: PointerEvent): void {
  const { min, max } = timeWindow();
  followDrag(press, (x, box) => {
    const { area } = chartIn(box, { min, max }, { min, max });
    pauseAt(min + (max - min) * Math.max(0, Math.min(1, (x - area.left) / area.width)));
  });
}

/** A pinch on a trackpad arrives as a wheel with Ctrl held. React's own wheel listener could not stop the page's zoom. */
function zoomOnWheel(plot: HTMLElement | null): () => void {
  const listening = new AbortController();
  const turn = (event: WheelEvent) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoom(Math.exp(Math.max(-30, Math.min(30, event.deltaY)) / 100));
  };
  plot?.addEventListener("wheel", turn, { passive: false, signal: listening.signal });
  return () => listening.abort();
}

interface Props {
  name: string;
  figure: Figure;
  about?: string;
  /** Of the saved figure. */
  legend?: Slide["legend"];
  /** Its level axis is the time window, so it scrubs and zooms. */
  overTime?: boolean;
  /** More buttons. */
  children?: ReactNode;
}

export function PlotCard({ name, figure, about = name, legend, overTime, children }: Props) {
  const handlers = overTime ? { onPointerDown: scrub, ref: zoomOnWheel, className: "plot over-time" } : {};
  return (
    <figure className="plot-card">
      <Plot figure={figure} label={about} title={about} {...handlers} />
      <div className="plot-tools">
        <SavePlot figure={figure} name={name} title={about} legend={legend} />
        {children}
      </div>
    </figure>
  );
}

export function TimePlotCard({ plot, children }: { plot: TimePlot; children?: ReactNode }) {
  const figure = useMemo(() => timeFigure(plot), [plot]);
  return (
    <PlotCard name={plot.signal} figure={figure} about={SIGNALS[AT[plot.signal]].about} legend={shadingLegend} overTime>
      {children}
    </PlotCard>
  );
}
