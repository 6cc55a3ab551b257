// The page's side of the service worker.

import { builtInUrl, lexiconUrl, modelNames } from "../../lib/locations.js";
import { allUrls as wordsUrls } from "../compare/words/files.js";
import { Store } from "../state/Store.js";

/** Asks the worker to keep these files, and learns which of the built-in models it has. */
async function keep(urls: string[]): Promise<string[]> {
  const { active } = await navigator.serviceWorker.ready;
  const { port1, port2 } = new MessageChannel();
  active?.postMessage(urls, [port2]);
  return new Promise((resolve) => {
    port1.onmessage = ({ data }) =>
      resolve(modelNames.filter((name) => data.includes(String(builtInUrl(name)))));
  });
}

const isSupported = (): boolean => import.meta.env.PROD && "serviceWorker" in navigator;

/** Keeps a file that the site fetches only on demand. */
export function keepOffline(url: URL): void {
  if (isSupported()) keep([String(url)]);
}

async function register(onWaiting: (worker: ServiceWorker) => void): Promise<void> {
  const registration = await navigator.serviceWorker.register("./service-worker.js");
  const check = (): void => {
    if (registration.waiting && registration.active) onWaiting(registration.waiting);
    registration.installing?.addEventListener("statechange", check);
  };
  registration.addEventListener("updatefound", check);
  check();
}

class Offline extends Store {
  /** The names of the models that are kept; nothing until the site itself is. */
  kept?: string[];
  progress?: "saving" | "failed";
  /** The service worker of a newer release, while it waits. */
  waiting?: ServiceWorker;

  start(): void {
    if (!isSupported()) return;
    const onWaiting = (worker: ServiceWorker): void => {
      this.waiting = worker;
      this.announce();
    };
    // Where workers are forbidden, the site still works online.
    register(onWaiting).catch(() => {});
    this.keepModels([]);
    // A first visit fetches its model before the worker is there to see it.
    new PerformanceObserver((list) => {
      const models = list.getEntries().filter(({ name }) => /\.(arcstep|meaning)$/.test(name));
      if (models.length > 0) this.keepModels(models.map(({ name }) => name));
    }).observe({ type: "resource", buffered: true });
  }

  async saveAll(): Promise<void> {
    this.progress = "saving";
    this.announce();
    navigator.storage?.persist?.();
    for (const url of wordsUrls) keepOffline(url);
    await keep((["en", "ja", "regression"] as const).map((name) => `${lexiconUrl(name)}`));
    for (const name of modelNames) await this.keepModels([String(builtInUrl(name))]);
    this.progress = this.kept?.length === modelNames.length ? undefined : "failed";
    this.announce();
  }

  /** Lets the waiting release take over. */
  renew(): void {
    const { waiting } = this;
    if (waiting?.state !== "installed") location.reload();
    waiting?.addEventListener("statechange", () => {
      if (waiting.state === "activated") location.reload();
    });
    waiting?.postMessage("take over");
  }

  private async keepModels(urls: string[]): Promise<void> {
    this.kept = await keep(urls);
    this.announce();
  }
}

export const offline: Offline = new Offline();
