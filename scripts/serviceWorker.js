// Keeps one whole build for use offline. `FILES` and `VERSION` are written above this by the build. A new build is
// fetched beside the old one and takes over only when all of it has arrived, so the two are never mixed.
const PREFIX = `sealegs ${registration.scope} `;
const CACHE = PREFIX + VERSION;

addEventListener("install", (event) => {
  // Some hosts add to a page as they serve it, so it is checked by the scripts that it names and not by its checksum.
  const requests = Object.entries(FILES).map(([path, integrity]) =>
    path === "index.html" ? new Request("./", { cache: "reload" }) : new Request(path, { integrity }),
  );
  event.waitUntil(
    caches.open(CACHE).then(async (cache) => {
      await cache.addAll(requests);
      const page = await (await cache.match("./", { ignoreVary: true })).text();
      const named = page.match(/assets\/[\w.-]+/g);
      if (!named?.every((path) => path in FILES)) throw new Error("The page is from another build");
    }),
  );
});

addEventListener("activate", (event) => {
  const dropOlder = async () => {
    for (const name of await caches.keys()) if (name.startsWith(PREFIX) && name !== CACHE) await caches.delete(name);
  };
  event.waitUntil(dropOlder().then(() => clients.claim()));
});

addEventListener("message", ({ data }) => data === "take over" && skipWaiting());

addEventListener("fetch", (event) => {
  if (event.request.method !== "GET") return;
  const address = event.request.url.replace(/\/index\.html(?=$|[?#])/, "/");
  const kept = caches.match(address, { cacheName: CACHE, ignoreSearch: true, ignoreVary: true });
  event.respondWith(kept.then((response) => response ?? fetch(event.request)));
});
