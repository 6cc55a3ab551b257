// The page's side of the service worker.

import { useEffect, useState } from "preact/hooks";
import { builtInUrl, lexiconUrls, modelNames } from "../../lib/locations.js";
import { moduleUrl as annotateUrl, learnerUrl } from "../annotate/work/moduleUrl.js";
import { allUrls as wordsUrls } from "../compare/words/files.js";

export interface Offline {
  /** The names of the models that are kept; nothing until the site itself is. */
  kept?: string[];
  saving: boolean;
  failed: boolean;
  saveAll: () => void;
  /** Present while a newer release waits. */
  renew?: () => void;
}

/** Asks the worker to keep these models, and learns which it has. */
async function keep(urls: string[]): Promise<string[]> {
  const { active } = await navigator.serviceWorker.ready;
  const { port1, port2 } = new MessageChannel();
  active?.postMessage(urls, [port2]);
  return new Promise((resolve) => {
    port1.onmessage = ({ data }) => resolve(modelNames.filter((name) => data.includes(name)));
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

export function useOffline(): Offline {
  const [kept, setKept] = useState<string[]>();
  const [progress, setProgress] = useState<"saving" | "failed">();
  const [waiting, setWaiting] = useState<ServiceWorker>();

  useEffect(() => {
    if (!isSupported()) return;
    // Where workers are forbidden, the site still works online.
    register(setWaiting).catch(() => {});
    keep([]).then(setKept);
    // A first visit fetches its model before the worker is there to see it.
    const observer = new PerformanceObserver((list) => {
      const models = list.getEntries().filter(({ name }) => /\.(arcstep|meaning)$/.test(name));
      if (models.length > 0) keep(models.map(({ name }) => name)).then(setKept);
    });
    observer.observe({ type: "resource", buffered: true });
    return () => observer.disconnect();
  }, []);

  const saveAll = async (): Promise<void> => {
    setProgress("saving");
    navigator.storage?.persist?.();
    for (const url of [annotateUrl, learnerUrl, ...wordsUrls]) keepOffline(url);
    await keep(Object.values(lexiconUrls).map(String));
    let now: string[] = [];
    for (const name of modelNames) {
      now = await keep([String(builtInUrl(name))]);
      setKept(now);
    }
    setProgress(now.length < modelNames.length ? "failed" : undefined);
  };
  const renew = (): void => {
    if (waiting?.state !== "installed") location.reload();
    waiting?.addEventListener("statechange", () => {
      if (waiting.state === "activated") location.reload();
    });
    waiting?.postMessage("take over");
  };
  const [saving, failed] = [progress === "saving", progress === "failed"];
  return { kept, saving, failed, saveAll, renew: waiting && renew };
}
