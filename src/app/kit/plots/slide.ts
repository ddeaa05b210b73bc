// A figure as it is saved: with all that it needs to stand on a slide by itself.
import { download, downloadCanvas } from "../../browser/download.ts";
import type { Playground } from "../../playground/Playground.ts";
import { runCaption } from "../naming.ts";
import type { Palette } from "../theme.ts";
import { paletteOf } from "../theme.ts";
import { CanvasPen } from "./CanvasPen.ts";
import { drawLegend, type LegendEntry } from "./legend.ts";
import type { Box, Figure, Pen } from "./pen.ts";
import { SvgPen } from "./SvgPen.ts";
import { textWidth } from "./textWidth.ts";

export interface Slide {
  /** Of the file. */
  name: string;
  title: string;
  figure: Figure;
  /** For a figure that draws none of its own. */
  legend?(colours: Palette, playground: Playground): LegendEntry[];
  /** Under the title. It names the run on show, unless the figure is of something else. */
  caption?: string;
  page?: Box;
}

/** The same size whatever the window's, so that saved plots match each other. */
const PAGE = { left: 0, top: 0, width: 560, height: 400 };
const PNG_SCALE = 3;
const MARGIN = 14;
const HEADING = 38;

function drawSlide(pen: Pen, slide: Slide, playground: Playground): void {
  const { title, figure, legend, caption = runCaption(playground), page = PAGE } = slide;
  const { surface, ink, muted } = pen.colours;
  const width = page.width - 2 * MARGIN;
  const fitted = (text: string, size: number, bold: boolean) => ({
    size: Math.min(size, Math.floor((10 * size * width) / textWidth(text, { size, bold })) / 10.5),
    bold,
  });
  pen.fill(page, surface);
  pen.text(title, MARGIN, MARGIN + 7, { colour: ink, ...fitted(title, 15, true) });
  pen.text(caption, MARGIN, MARGIN + 25, { colour: muted, ...fitted(caption, 11, false) });
  const body = { left: MARGIN, top: MARGIN + HEADING, width, height: page.height - 2 * MARGIN - HEADING };
  figure(pen, drawLegend(pen, body, legend?.(pen.colours, playground) ?? []), playground);
}

export function saveSvg(slide: Slide, playground: Playground): void {
  const pen = new SvgPen(paletteOf(playground.view));
  drawSlide(pen, slide, playground);
  download(slide.name, "svg", new Blob([pen.document(slide.page ?? PAGE, slide.title)], { type: "image/svg+xml" }));
}

export function savePng(slide: Slide, playground: Playground): void {
  const { width, height } = slide.page ?? PAGE;
  const canvas = document.createElement("canvas");
  Object.assign(canvas, { width: PNG_SCALE * width, height: PNG_SCALE * height });
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.scale(PNG_SCALE, PNG_SCALE);
  drawSlide(new CanvasPen(context, paletteOf(playground.view)), slide, playground);
  downloadCanvas(slide.name, canvas);
}
