import type { GivenFile } from "../../../worker/givenFiles.ts";

/** Opens the browser's chooser, for a folder or for several files. */
function pick(kind: "webkitdirectory" | "multiple", use: (files: GivenFile[]) => void): void {
  const input = Object.assign(document.createElement("input"), { type: "file", [kind]: true });
  input.onchange = () =>
    use([...(input.files ?? [])].map((file) => ({ path: file.webkitRelativePath || file.name, file })));
  input.click();
}

interface Props {
  /** What the second button opens, and what is wanted. */
  files: string;
  hint: string;
  onOpen(files: GivenFile[]): void;
}

export const OpenButtons = ({ files, hint, onOpen }: Props) => (
  <div className="buttons">
    <button type="button" onClick={() => pick("webkitdirectory", onOpen)}>
      Open a folder…
    </button>
    <button type="button" onClick={() => pick("multiple", onOpen)}>
      Open {files}…
    </button>
    <span className="hint">{hint}</span>
  </div>
);
