// The two ways to give the page a file. What reads it loads on demand.
import type { Playground } from "../../playground/Playground.ts";

const openFile = (playground: Playground, file: File) =>
  import("./openFile.ts").then((opening) => opening.openFile(playground, file)).catch(playground.view.report);

export function chooseFile(playground: Playground): void {
  const input = Object.assign(document.createElement("input"), { type: "file" });
  input.onchange = () => input.files?.[0] && openFile(playground, input.files[0]);
  input.click();
}

export function listenForDrops(playground: Playground): void {
  const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files") ?? false;
  const mark = (over: boolean) => document.body.classList.toggle("dropping", over);
  addEventListener("dragover", (event) => mark(hasFiles(event)) && event.preventDefault());
  addEventListener("dragleave", () => mark(false));
  addEventListener("drop", (event) => {
    mark(false);
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    openFile(playground, file);
  });
}
