/** Long enough for the browser to have begun the download, ms. */
const KEEP_FOR = 30_000;
/** In letters, each of which may take three or four of the 255 bytes that a file's name can have. */
const LONGEST_NAME = 60;

export function download(name: string, extension: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  const letters = [
    ...name
      .normalize()
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}]+/gu, "-"),
  ].slice(0, LONGEST_NAME);
  const file = `sealegs-${letters.join("").replace(/^-|-$/g, "")}.${extension}`;
  Object.assign(document.createElement("a"), { href, download: file }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_FOR);
}

export const downloadCanvas = (name: string, canvas: HTMLCanvasElement): void =>
  canvas.toBlob((picture) => picture && download(name, "png", picture));
