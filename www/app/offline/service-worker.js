// Keeps one whole release of the site, with the models that have been used.
//
// Each script, module and model has its content's hash in its name. So a page only ever meets
// the module and the models that were built with it.

/** @typedef {Event & {waitUntil(work: Promise<unknown>): void}} Lasting */
/** @typedef {Lasting & {request: Request, respondWith(reply: Promise<Response>): void}} Fetching */

/**
 * `release` is put before this script by the build.
 * @type {{
 *   release: {version: string, shell: string[], models: string[]},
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
const modelUrls = models.map(urlOf);
const shellUrls = shell.map(urlOf);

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

/** A model's successors are the file of its name, and its own content under any name. */
async function keepModelsInUse() {
  for (const older of await olderCaches()) {
    for (const { url } of await (await caches.open(older)).keys()) {
      const used = partsOf(url);
      for (const successor of modelUrls) {
        const { name, hash, extension } = partsOf(successor);
        if (extension !== used.extension) continue;
        if (hash === used.hash) await keep(successor, url);
        else if (name === used.name) await keep(successor);
      }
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

/** @param {string[]} wanted The addresses of models to keep. Answers with those of all kept. */
async function keepModels(wanted) {
  await Promise.allSettled(wanted.map((url) => modelUrls.includes(url) && keep(url)));
  const kept = (await (await caches.open(CACHE)).keys()).map(({ url }) => url);
  return modelUrls.filter((url) => kept.includes(url));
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
