// Each address is spelled out so that bundlers find the file and give it a hashed name.

/**
 * Vite 7's development server moves the package's scripts to node_modules/.vite/deps/, from where
 * their relative addresses miss the package's folder.
 */
export function packaged(url: URL): URL {
  return new URL(url.href.replace(/\/node_modules\/(?=(pkg|models)\/[^/]+$)/, "$&arcstep/"));
}

const moduleAsBundled = new URL("../../pkg/arcstep_bg.wasm", import.meta.url);
export const moduleUrl: URL = packaged(moduleAsBundled);
/** The package's own worker script, if the one beside this script is missing. */
export const strayWorkerUrl: URL | undefined =
  moduleUrl.href === moduleAsBundled.href
    ? undefined
    : new URL("../build/lib/worker.js", moduleUrl);

export const modelNames = [
  "en",
  "ja",
  "en-linear",
  "ja-linear",
  "en-arc-eager",
  "en-top-down",
  "ja-luw",
  "ja-context-tree",
] as const;

/** The name of a model that comes with the package. */
export type ModelName = (typeof modelNames)[number];

export const lexiconFiles = {
  en: "lexicon-en.meaning",
  ja: "lexicon-ja.meaning",
  regression: "regression.meaning",
};

const provided = new Map<string, URL>();

/** Says where files of models/ are. Only those that a program imports end up in its build. */
export function provide(urls: Record<string, URL>): void {
  for (const [file, url] of Object.entries(urls)) provided.set(file, packaged(url));
}

function notImported(name: string): never {
  throw new Error(`With "arcstep/core", import "arcstep/with/${name}" before you use it.`);
}

export function lexiconUrl(name: keyof typeof lexiconFiles): URL {
  return provided.get(lexiconFiles[name]) ?? notImported("meaning");
}

/** In the first release, `en` and `ja` were the names of these models. */
export const linearModels = { en: "en-linear", ja: "ja-linear" } as const;

export function builtInUrl(name: string): URL | undefined {
  return provided.get(`${name}.arcstep`);
}

/** Where a built-in name, a URL or a path points. */
export function locate(source: string | URL): URL {
  if (source instanceof URL) return source;
  const builtIn = builtInUrl(source);
  if (builtIn) return builtIn;
  if (modelNames.some((name) => name === source)) notImported(source);
  if (!/[./\\]/.test(source)) {
    throw new Error(
      `There is no built-in model "${source}". Use ${modelNames.join(", ")}, or a model's URL.`,
    );
  }
  // One letter before a colon is a Windows drive, not a scheme.
  if (/^[a-z][a-z\d+.-]+:/i.test(source)) return new URL(source);
  const page = globalThis.document?.baseURI ?? globalThis.location?.href;
  return page ? new URL(source, page) : process.getBuiltinModule("node:url").pathToFileURL(source);
}

/** A built-in name, a URL (in Node also a path), or a model file's bytes. */
export type ModelSource = ModelName | (string & {}) | URL | ArrayBuffer | Uint8Array;

export function urlOf(source: ModelSource): URL | undefined {
  return typeof source === "string" || source instanceof URL ? locate(source) : undefined;
}
