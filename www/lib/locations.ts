// Each address is spelled out so that bundlers find the file and give it a hashed name.

export const moduleUrl: URL = new URL("../../pkg/arcstep_bg.wasm", import.meta.url);

const modelUrls = {
  en: new URL("../../models/en.arcstep", import.meta.url),
  ja: new URL("../../models/ja.arcstep", import.meta.url),
  "en-linear": new URL("../../models/en-linear.arcstep", import.meta.url),
  "ja-linear": new URL("../../models/ja-linear.arcstep", import.meta.url),
  "en-arc-eager": new URL("../../models/en-arc-eager.arcstep", import.meta.url),
  "en-top-down": new URL("../../models/en-top-down.arcstep", import.meta.url),
  "ja-luw": new URL("../../models/ja-luw.arcstep", import.meta.url),
  "ja-context-tree": new URL("../../models/ja-context-tree.arcstep", import.meta.url),
};

export const lexiconUrls = {
  en: new URL("../../models/lexicon-en.meaning", import.meta.url),
  ja: new URL("../../models/lexicon-ja.meaning", import.meta.url),
  regression: new URL("../../models/regression.meaning", import.meta.url),
};

/** The name of a model that comes with the package. */
export type ModelName = keyof typeof modelUrls;

export const modelNames = Object.keys(modelUrls) as ModelName[];

/** In the first release, `en` and `ja` were the names of these models. */
export const linearModels = { en: "en-linear", ja: "ja-linear" } as const;

export function builtInUrl(name: string): URL | undefined {
  return Object.hasOwn(modelUrls, name) ? modelUrls[name as ModelName] : undefined;
}

/** Where a built-in name, a URL or a path points. */
export function locate(source: string | URL): URL {
  if (source instanceof URL) return source;
  const builtIn = builtInUrl(source);
  if (builtIn) return builtIn;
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
