// The two ways to give the page a file. What reads it loads on demand.
import type { Playground } from "../../playground/Playground.ts";

const open = (playground: Playground, files: File[], entries: (FileSystemEntry | null)[] = []) =>
  playground.view.attempt(async () => (await import("./openFile.ts")).openFiles(playground, files, entries));

export function chooseFile(playground: Playground): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  input.onchange = () => input.files?.[0] && open(playground, [...input.files]);
  input.click();
}

export function listenForDrops(playground: Playground): void {
  const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files") ?? false;
  const mark = (over: boolean) => document.body.classList.toggle("dropping", over);
  addEventListener("dragover", (event) => mark(hasFiles(event)) && event.preventDefault());
  addEventListener("dragleave", () => mark(false));
  addEventListener("drop", (event) => {
    mark(false);
    const { files = [], items = [] } = event.dataTransfer ?? {};
    if (files.length === 0) return;
    event.preventDefault();
    // A folder can be asked for only during the event.
    open(
      playground,
      [...files],
      Array.from(items, (item) => item.webkitGetAsEntry()),
    );
  });
}
