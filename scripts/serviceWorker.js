// Keeps the files of one build for use offline: those that have been used, or all of them once that is asked for.
// `FILES` and `VERSION` are written above this by the build. Each file is held to its checksum, so builds never mix.
const PREFIX = `sealegs ${registration.scope} `;
const CACHE = PREFIX + VERSION;
/** An entry that marks a cache of only what has been used. */
const PARTIAL = "./partial";
const LOOSELY = { ignoreSearch: true, ignoreVary: true };

const pathOf = (url) => url.slice(registration.scope.length).replace(/[?#].*/, "");
const withoutHash = (path) => path.replace(/-[\w-]{8}(?=\.\w+$)/, "");
const olderCaches = async () => (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);

/** With all that they import as they load. */
async function keep(paths, onShare) {
  const cache = await caches.open(CACHE);
  const wanted = new Set(paths.filter((path) => Object.hasOwn(FILES, path) && path !== "index.html"));
  let done = 0;
  for (const path of wanted) {
    if (!(await cache.match(path, LOOSELY))) await cache.add(new Request(path, { integrity: FILES[path] }));
    const script = path.endsWith(".js") ? await (await cache.match(path, LOOSELY)).text() : "";
    for (const [, name] of script.matchAll(/(?:from|import) ?"\.\/([\w.-]+\.js)"/g))
      if (Object.hasOwn(FILES, `assets/${name}`)) wanted.add(`assets/${name}`);
    onShare?.(++done / wanted.size);
  }
}

async function keepAll(onShare) {
  await keep(Object.keys(FILES), onShare);
  await (await caches.open(CACHE)).delete(PARTIAL);
}

/** A new build keeps the counterparts of what the last one did. */
async function install() {
  const cache = await caches.open(CACHE);
  await cache.put(PARTIAL, new Response());
  // Some hosts add to a page as they serve it, so it is checked by the scripts that it names and not by its checksum.
  await cache.add(new Request("./", { cache: "reload" }));
  const named = (await (await cache.match("./", LOOSELY)).text()).match(/assets\/[\w.-]+/g);
  if (!named?.every((path) => path in FILES)) throw new Error("The page is from another build");
  const last = (await olderCaches()).at(-1);
  const before = last && (await caches.open(last));
  if (before && !(await before.match(PARTIAL))) return keepAll();
  const used = new Set((before ? await before.keys() : []).map(({ url }) => withoutHash(pathOf(url))));
  return keep([...named, ...Object.keys(FILES).filter((path) => used.has(withoutHash(path)))]);
}

addEventListener("install", (event) => event.waitUntil(install()));

addEventListener("activate", (event) => {
  const dropOlder = async () => Promise.all((await olderCaches()).map((name) => caches.delete(name)));
  event.waitUntil(dropOlder().then(() => clients.claim()));
});

addEventListener("message", (event) => {
  const { data, ports } = event;
  if (data === "take over") return skipWaiting();
  const tell = (reply) => ports[0].postMessage(reply);
  const work = data === "keep all" ? keepAll((share) => tell({ share })) : keep(data.used.map(pathOf));
  event.waitUntil(
    work.then(
      () => tell({ isKept: true }),
      () => tell({ isKept: false }),
    ),
  );
});

async function fetchAndKeep(event, path) {
  try {
    const response = await fetch(path, { integrity: FILES[path] });
    const copy = response.clone();
    event.waitUntil(caches.open(CACHE).then((cache) => cache.put(path, copy)));
    return response;
  } catch (error) {
    // The server may have moved on to a newer build, and no longer have it.
    for (const client of await clients.matchAll()) client.postMessage("missing");
    throw error;
  }
}

addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  if (method !== "GET" || !url.startsWith(registration.scope)) return;
  const path = pathOf(url).replace(/^index\.html$/, "");
  const fetched = () => (Object.hasOwn(FILES, path) ? fetchAndKeep(event, path) : fetch(event.request));
  event.respondWith(caches.match(`./${path}`, { cacheName: CACHE, ...LOOSELY }).then((kept) => kept ?? fetched()));
});
