/** Hears the share of the physics engine that has been downloaded, from 0 to 1. */
export type OnProgress = (share: number) => void;

/**
 * Fetches a file as a stream. Progress is counted against `expectedBytes`, since a server may leave Content-Length
 * out, or give the compressed size. It reaches 1 only when the file is whole.
 */
export async function download(url: string, expectedBytes: number, onProgress?: OnProgress): Promise<ArrayBuffer> {
  onProgress?.(0);
  const response = await fetch(url);
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status} for ${url}`);
  const reader = response.body.getReader();
  const chunks: BlobPart[] = [];
  let received = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    chunks.push(read.value);
    received += read.value.length;
    onProgress?.(Math.min(received / expectedBytes, 0.99));
  }
  onProgress?.(1);
  return new Blob(chunks).arrayBuffer();
}
