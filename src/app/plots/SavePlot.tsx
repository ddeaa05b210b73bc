import { Download } from "lucide-react";
import { Menu } from "../controls/Menu.tsx";
import { download, downloadCanvas } from "../sharing/download.ts";
import { palette } from "../theme.ts";
import { CanvasPen } from "./CanvasPen.ts";
import type { Figure, Pen } from "./pen.ts";

/** The same size whatever the window's, so that saved plots match each other. */
const PAGE = { left: 0, top: 0, width: 560, height: 350 };
const PNG_SCALE = 3;

export function SavePlot({ figure, name }: { figure: Figure; name: string }) {
  const draw = <Kind extends Pen>(pen: Kind) => {
    pen.fill(PAGE, palette().surface);
    figure(pen, PAGE);
    return pen;
  };
  const saveSvg = async () => {
    const { SvgPen } = await import("./SvgPen.ts");
    download(name, "svg", new Blob([draw(new SvgPen()).document(PAGE, name)], { type: "image/svg+xml" }));
  };
  const savePng = () => {
    const canvas = document.createElement("canvas");
    canvas.width = PNG_SCALE * PAGE.width;
    canvas.height = PNG_SCALE * PAGE.height;
    const context = canvas.getContext("2d") as CanvasRenderingContext2D;
    context.scale(PNG_SCALE, PNG_SCALE);
    draw(new CanvasPen(context));
    downloadCanvas(name, canvas);
  };
  return <Menu icon={Download} label={`Save ${name}`} groups={[{ "Save as SVG": saveSvg, "Save as PNG": savePng }]} />;
}
