/** Long enough for the browser to have begun the download, ms. */
const KEEP_FOR = 30_000;

export function download(name: string, extension: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  const file = `sealegs-${name
    .toLowerCase()
    .replace(/[^a-z\d]+/g, "-")
    .replace(/^-|-$/g, "")}.${extension}`;
  Object.assign(document.createElement("a"), { href, download: file }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_FOR);
}

export const downloadCanvas = (name: string, canvas: HTMLCanvasElement): void =>
  canvas.toBlob((picture) => picture && download(name, "png", picture));
