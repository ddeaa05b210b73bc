import { Download } from "lucide-react";
import { Menu } from "../controls/Menu.tsx";
import type { Slide } from "./slide.ts";

export function SavePlot(slide: Slide) {
  const save = (how: "saveSvg" | "savePng") => async () => (await import("./slide.ts"))[how](slide);
  return (
    <Menu
      icon={Download}
      label={`Save ${slide.name}`}
      groups={[{ "Save as SVG": save("saveSvg"), "Save as PNG": save("savePng") }]}
    />
  );
}
