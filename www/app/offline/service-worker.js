// Keeps one whole release of the site, with the models that have been used.
//
// Each script, module and model has its content's hash in its name. So a page only ever meets
// the module and the models that were built with it.

/** @typedef {Event & {waitUntil(work: Promise<unknown>): void}} Lasting */
/** @typedef {Lasting & {request: Request, respondWith(reply: Promise<Response>): void}} Fetching */

/**
 * `release` is put before this script by the build.
 * @type {{
 *   release: {version: string, shell: string[], models: Record<string, string>},
 *   registration: ServiceWorkerRegistration,
 *   clients: {claim(): Promise<void>},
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
const modelUrls = Object.values(models).map(urlOf);
const shellUrls = shell.map(urlOf);

async function olderCaches() {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
}

/** @param {string} url An older release's copy serves if the name holds the content's hash. */
async function keep(url) {
  const cache = await caches.open(CACHE);
  if (await cache.match(url, ANY_HEADERS)) return;
  const known = url.startsWith(urlOf("assets/")) ? await caches.match(url, ANY_HEADERS) : undefined;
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
  await Promise.all(shellUrls.map(keep));
  await keepModelsInUse();
  const headers = { "content-type": "text/html; charset=utf-8" };
  await (await caches.open(CACHE)).put(scope, new Response(html, { headers }));
}

async function keepModelsInUse() {
  for (const older of await olderCaches()) {
    for (const { url } of await (await caches.open(older)).keys()) {
      const path = models[url.match(/([^/]+)-[\w-]{8}\.\w+$/)?.[1] ?? ""];
      if (path) await keep(urlOf(path));
    }
  }
}

async function activate() {
  // A model may have been used for the first time while this release waited.
  await keepModelsInUse().catch(() => {});
  await Promise.all((await olderCaches()).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @type {(event: Fetching, url: string) => Promise<Response>} */
async function answer(event, url) {
  const cache = await caches.open(CACHE);
  const kept = await cache.match(url, ANY_HEADERS);
  if (kept) return kept;
  const response = await fetch(event.request);
  // Full storage is no reason to lose the download.
  if (isFile(response)) event.waitUntil(cache.put(url, response.clone()).catch(() => {}));
  return response;
}

/** @param {string[]} wanted The addresses of models to keep. Answers with the names of all kept. */
async function keepModels(wanted) {
  await Promise.allSettled(wanted.filter((url) => modelUrls.includes(url)).map(keep));
  const kept = (await (await caches.open(CACHE)).keys()).map(({ url }) => url);
  return Object.entries(models).flatMap(([name, path]) => (kept.includes(urlOf(path)) ? name : []));
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));

worker.addEventListener("fetch", (event) => {
  const url = event.request.url.replace(/[?#].*/, "").replace(/\/index\.html$/, "/");
  const known = url === scope || shellUrls.includes(url) || modelUrls.includes(url);
  if (known && event.request.method === "GET") event.respondWith(answer(event, url));
});

worker.addEventListener("message", (event) => {
  if (event.data === "take over") event.waitUntil(worker.skipWaiting());
  else event.waitUntil(keepModels(event.data).then((kept) => event.ports[0]?.postMessage(kept)));
});
