import type { GivenFile } from "../../worker/givenFiles.ts";

/** Opens the browser's chooser, for a folder or for several files. */
export function pick(kind: "webkitdirectory" | "multiple", use: (files: GivenFile[]) => void): void {
  const input = Object.assign(document.createElement("input"), { type: "file", [kind]: true });
  input.onchange = () =>
    use([...(input.files ?? [])].map((file) => ({ path: file.webkitRelativePath || file.name, file })));
  input.click();
}
