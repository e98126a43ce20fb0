// The service worker. The build puts BUILD, and FILES with the hash of each file, above this.
//
// A build is stored whole or not at all. The page comes from the newest stored build, and names
// every other file by its hash, so old and new never mix. Nothing here reloads a page: a tab keeps
// the build that it started with, and that build's files are kept until no such tab can be left.

const SCOPE = self.registration.scope;
const PREFIX = `shortest-path ${SCOPE} `; // sites of one owner share an origin
const CACHE = PREFIX + BUILD;
const address = (name) => new URL(name, SCOPE).href;

async function missing() {
  const requests = (await caches.has(CACHE)) ? await (await caches.open(CACHE)).keys() : [];
  const stored = requests.map((request) => request.url);
  return Object.keys(FILES).filter((name) => !stored.includes(address(name)));
}

async function store() {
  const responses = await Promise.all(
    (await missing()).map(async (name) => {
      const cache = name.includes("/") ? "default" : "no-cache";
      const response = await fetch(address(name), { integrity: FILES[name], cache });
      if (!response.ok) throw new Error(`${name}: ${response.status}`);
      // A copy, since a page cannot be served from a response that was redirected.
      return [name, new Response(await response.blob(), { headers: response.headers })];
    }),
  );
  const cache = await caches.open(CACHE);
  await Promise.all(responses.map(([name, response]) => cache.put(address(name), response)));
}

// Any site on the origin can clear the cache. A repair fails offline, and the next visit tries
// again. It also fails once the host has a newer build, whose own worker then takes over.
let repairing = null;
function repair() {
  repairing ??= store()
    .catch(() => {})
    .finally(() => (repairing = null));
  return repairing;
}

async function dropOldBuilds(newTab) {
  const tabs = await self.clients.matchAll({ type: "window" });
  if (tabs.some((tab) => tab.id !== newTab)) return;
  const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX));
  if (self.registration.installing || self.registration.waiting) return;
  await Promise.all(names.filter((name) => name !== CACHE).map((name) => caches.delete(name)));
}

async function answer(event, name) {
  const [own, lacking] = await Promise.all([
    caches.match(address(name), { cacheName: CACHE }),
    name === "index.html" ? missing() : [],
  ]);
  // The stored page is of no use without its files, which the host may no longer have.
  if (own && !lacking.length) return own;
  if (name in FILES) event.waitUntil(repair());
  const older = name.includes("/") ? await caches.match(address(name)) : null;
  return older ?? fetch(event.request).catch(() => own ?? Response.error());
}

self.addEventListener("install", (event) => event.waitUntil(store().then(() => self.skipWaiting())));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(SCOPE)) return;
  const name = request.url.slice(SCOPE.length).split(/[?#]/)[0] || "index.html";
  if (!(name in FILES) && !name.startsWith("static/")) return;
  event.respondWith(answer(event, name));
  if (name.includes("/play-")) event.waitUntil(dropOldBuilds(event.clientId));
});
