import { Download } from "lucide-react";
import { usePlayground } from "../context.ts";
import { Menu } from "../controls/Menu.tsx";
import type { Slide } from "./slide.ts";

export function SavePlot(slide: Slide) {
  const playground = usePlayground();
  const save = (how: "saveSvg" | "savePng") => async () => (await import("./slide.ts"))[how](slide, playground);
  return (
    <Menu
      icon={Download}
      label={`Save ${slide.name}`}
      groups={[{ "Save as SVG": save("saveSvg"), "Save as PNG": save("savePng") }]}
    />
  );
}
