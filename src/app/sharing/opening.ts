// The two ways to give the page a file. What reads it loads on demand.
import { report } from "../run/actions.ts";

const openFile = async (file: File) => (await import("./openFile.ts")).openFile(file);

export function chooseFile(): void {
  const input = Object.assign(document.createElement("input"), { type: "file", accept: ".json,.csv,.tsv,.txt" });
  input.onchange = () => input.files?.[0] && openFile(input.files[0]).catch(report);
  input.click();
}

export function listenForDrops(): void {
  const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files") ?? false;
  const mark = (over: boolean) => document.body.classList.toggle("dropping", over);
  addEventListener("dragover", (event) => mark(hasFiles(event)) && event.preventDefault());
  addEventListener("dragleave", () => mark(false));
  addEventListener("drop", (event) => {
    mark(false);
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    openFile(file).catch(report);
  });
}
