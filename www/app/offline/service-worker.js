// Keeps one whole release of the site, with the models that have been used.
//
// Each script, module and model has its content's hash in its name. So a page only ever meets
// the modules that were built with it. An older release is kept for as long as a tab of it is open.

/** @typedef {Event & {waitUntil(work: Promise<unknown>): void}} Lasting */
/** @typedef {Lasting & {request: Request, respondWith(reply: Promise<Response>): void}} Fetching */

/**
 * `release` is put before this script by the build.
 * @type {{
 *   release: {version: string, shell: string[], models: string[]},
 *   registration: ServiceWorkerRegistration,
 *   clients: {claim(): Promise<void>, matchAll(): Promise<{id: string}[]>},
 *   skipWaiting(): Promise<void>,
 *   addEventListener(type: string, listener: (event: Fetching & MessageEvent) => void): void,
 * }}
 */
const worker = /** @type {never} */ (self);
const { version, shell, models } = worker.release;
const { scope } = worker.registration;
/** Several copies of the site may share a host. */
const PREFIX = `arcstep ${scope} `;
const CACHE = PREFIX + version;
const ANY_HEADERS = { ignoreVary: true };

/** @param {string} path */
const urlOf = (path) => new URL(path, scope).href;
const modelUrls = models.map(urlOf);
const shellUrls = shell.map(urlOf);
/** The entry that lists the tabs which were open when this release took over. */
const OLDER_TABS = urlOf("older-tabs");

async function olderCaches() {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
}

/**
 * An older release's copy serves if the name holds the content's hash.
 * @param {string} url
 * @param {string} formerUrl Where that release had the same content.
 */
async function keep(url, formerUrl = url) {
  const cache = await caches.open(CACHE);
  if (await cache.match(url, ANY_HEADERS)) return;
  const known = url.startsWith(urlOf("assets/"))
    ? await caches.match(formerUrl, ANY_HEADERS)
    : undefined;
  const response = known ?? (await fetch(url));
  if (!isFile(response)) throw new Error(`${url}: the server answered ${response.status}`);
  await cache.put(url, response);
}

/** @param {Response} response Some hosts answer for a missing file with their front page. */
function isFile(response) {
  return response.status === 200 && !response.headers.get("content-type")?.includes("html");
}

/** If any file fails, the release before stays in service, whole. */
async function install() {
  const page = await fetch(urlOf("index.html"), { cache: "reload" });
  const html = await page.text();
  if (!html.includes(version)) throw new Error("the server has the page of another release");
  await Promise.all(shellUrls.map((url) => keep(url)));
  await keepModelsInUse();
  const headers = { "content-type": "text/html; charset=utf-8" };
  await (await caches.open(CACHE)).put(scope, new Response(html, { headers }));
}

/** @param {string} url */
function partsOf(url) {
  const [, name, hash, extension] = url.match(/([^/]+)-([\w-]{8})(\.\w+)$/) ?? [];
  return { name, hash, extension };
}

/** @param {string} url A model, whose successors are its content under any name, then its namesake. */
function successorsOf(url) {
  const used = partsOf(url);
  const alike = modelUrls.filter((other) => partsOf(other).extension === used.extension);
  return [
    ...alike.filter((other) => partsOf(other).hash === used.hash),
    ...alike.filter((other) => partsOf(other).name === used.name),
  ];
}

async function keepModelsInUse() {
  for (const older of await olderCaches()) {
    for (const { url } of await (await caches.open(older)).keys()) {
      for (const successor of successorsOf(url)) {
        await keep(successor, partsOf(successor).hash === partsOf(url).hash ? url : successor);
      }
    }
  }
}

async function activate() {
  // A model may have been used for the first time while this release waited.
  await keepModelsInUse().catch(() => {});
  await worker.clients.claim();
  const tabs = (await worker.clients.matchAll()).map(({ id }) => id);
  await (await caches.open(CACHE)).put(OLDER_TABS, Response.json(tabs));
}

async function dropUnusedReleases() {
  const cache = await caches.open(CACHE);
  const tabs = await (await cache.match(OLDER_TABS))?.json();
  const { installing, waiting } = worker.registration;
  // The cache of a release that is on its way would pass for an older one.
  if (!tabs || installing || waiting) return;
  if ((await worker.clients.matchAll()).some(({ id }) => tabs.includes(id))) return;
  await Promise.all((await olderCaches()).map((name) => caches.delete(name)));
  await cache.delete(OLDER_TABS);
}

/**
 * A file that a tab of an older release asks for. In place of a model that is gone from the server
 * it gets the same content under another name, or else the new model of that name.
 * @type {(event: Fetching, url: string) => Promise<Response>}
 */
async function answerOlder(event, url) {
  const kept = await caches.match(url, ANY_HEADERS);
  if (kept) return kept;
  const response = await fetch(event.request).catch(() => Response.error());
  const successor = isFile(response) ? undefined : successorsOf(url)[0];
  return successor ? answer(event, successor) : response;
}

/** @type {(event: Fetching, url: string) => Promise<Response>} */
async function answer(event, url) {
  const cache = await caches.open(CACHE);
  const kept = await cache.match(url, ANY_HEADERS);
  if (kept) return kept;
  const response = await fetch(event.request.url.startsWith(url) ? event.request : url);
  // Full storage is no reason to lose the download.
  if (isFile(response)) event.waitUntil(cache.put(url, response.clone()).catch(() => {}));
  return response;
}

/** @param {string[]} wanted The addresses of models to keep. Answers with those of all kept. */
async function keepModels(wanted) {
  await dropUnusedReleases();
  await Promise.allSettled(wanted.map((url) => modelUrls.includes(url) && keep(url)));
  const kept = (await (await caches.open(CACHE)).keys()).map(({ url }) => url);
  return modelUrls.filter((url) => kept.includes(url));
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));

worker.addEventListener("fetch", (event) => {
  const url = event.request.url.replace(/[?#].*/, "").replace(/\/index\.html$/, "/");
  const known = url === scope || shellUrls.includes(url) || modelUrls.includes(url);
  if (event.request.method !== "GET") return;
  if (known) event.respondWith(answer(event, url));
  else if (url.startsWith(urlOf("assets/"))) event.respondWith(answerOlder(event, url));
});

worker.addEventListener("message", (event) => {
  if (event.data === "take over") event.waitUntil(worker.skipWaiting());
  else event.waitUntil(keepModels(event.data).then((kept) => event.ports[0]?.postMessage(kept)));
});
