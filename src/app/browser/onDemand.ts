// Every `import()` of the built page goes through here, in place of Vite's own helper: see `scripts/onDemand.ts`.
// A browser may remember a failed import until the page is reloaded. So the files are fetched first, and imported only
// once they are known to be there, and a failure can be tried again.
import { LoadError } from "../playground/loadFailure.ts";

const fetched = new Map<string, Promise<unknown>>();

const linked = (href: string) =>
  new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement("link"), { rel: "stylesheet", href, onload, onerror })),
  );

async function fetchWhole(url: string): Promise<unknown> {
  const response = await fetch(url);
  // A server that has moved on to another build may answer with its page.
  if (!response.ok || response.headers.get("content-type")?.includes("html")) throw new Error(response.statusText);
  return response.arrayBuffer().then(() => url.endsWith(".css") && linked(url));
}

function fetchOnce(url: string): Promise<unknown> {
  const fetching =
    fetched.get(url) ??
    fetchWhole(url).catch((cause) => {
      fetched.delete(url);
      throw new LoadError(`${url} did not load`, { cause });
    });
  fetched.set(url, fetching);
  return fetching;
}

/** `files` are the module and all that it needs, from `base`. Vite leaves that list empty for a module that stands alone. */
export async function loadOnDemand<Module>(load: () => Promise<Module>, files: string[] = [], base = import.meta.url) {
  const own = /import\(["'`](.+?)["'`]\)/.exec(String(load))?.slice(1) ?? [];
  const isLoaded = (url: string) =>
    document.querySelector(`link[href$="${url.split("/").at(-1)}"], script[src$="${url.split("/").at(-1)}"]`);
  const urls = [...own, ...files].map((file) => new URL(file, base).href).filter((url) => !isLoaded(url));
  await Promise.all(urls.map(fetchOnce));
  return load();
}
