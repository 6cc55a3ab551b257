import type { ModelInfo } from "../../pkg/arcstep.js";
import { type Call, coreWorker } from "./coreWorker.js";
import { type DownloadProgress, download, messageOf } from "./download.js";
import type { Handle } from "./engine.js";
import { builtInUrl, locate, type ModelName } from "./locations.js";
import { createParser, type Parser } from "./parser.js";

/** A built-in name, a URL (in Node also a path), or a model file's bytes. */
type Source = ModelName | (string & {}) | URL | ArrayBuffer | Uint8Array;

export interface LoadOptions {
  /** Called as a file arrives. A model that shares another's tagger needs two files, in turn. */
  onProgress?: (progress: DownloadProgress) => void;
  /**
   * The model whose segmenter and tagger this one shares, if it does. By default that is the file
   * which the model names: beside it for a URL, and else among the built-in models.
   */
  base?: Source;
}

/** A model's files, kept for a restart of the worker. */
interface Files {
  own: Uint8Array;
  /** The model whose segmenter and tagger it shares. */
  base?: LoadedModel;
}

interface LoadedModel extends Files {
  /** Present while the model is open. */
  handle?: Handle;
}

/** Open models by URL, so that one which serves as a base is not fetched and decoded twice. */
const openModels = new Map<string, LoadedModel>();
let lastHandle: Handle = 0;

/** Loads a model. In a browser the parser runs in a Web Worker. */
export async function load(source: Source, options: LoadOptions = {}): Promise<Parser> {
  const model: LoadedModel = await fetchFiles(source, options);
  const handle = ++lastHandle;
  const restore = (call: Call): Promise<ModelInfo> => open(call, handle, model);
  const info = await restore(coreWorker.call).catch(refusalOf(source));
  const key = urlOf(source)?.href ?? "";
  model.handle = handle;
  coreWorker.setUps.add(restore);
  if (key) openModels.set(key, model);
  return createParser(handle, info, () => {
    model.handle = undefined;
    coreWorker.setUps.delete(restore);
    if (openModels.get(key) === model) openModels.delete(key);
  });
}

async function open(call: Call, handle: Handle, { own, base }: Files): Promise<ModelInfo> {
  if (!base || base.handle) return call("open", handle, own, base?.handle);
  const baseHandle = ++lastHandle;
  await open(call, baseHandle, base);
  try {
    return await call("open", handle, own, baseHandle);
  } finally {
    await call("close", baseHandle);
  }
}

async function fetchFiles(source: Source, options: LoadOptions, isBase = false): Promise<Files> {
  const [url, refuse] = [urlOf(source), refusalOf(source)];
  const [, own] = await Promise.all([
    coreWorker.start(),
    url ? download(url, options.onProgress) : bytesOf(source),
  ]);
  const baseName = await coreWorker.call("baseOf", own).catch(refuse);
  if (baseName === undefined) return { own };
  if (isBase) refuse("it has no segmenter and tagger of its own to share");

  const base =
    options.base ??
    findBase(baseName, source) ??
    refuse(`it shares the segmenter and tagger of ${baseName}; pass that model as \`base\``);
  const shared = openModels.get(urlOf(base)?.href ?? "");
  return { own, base: shared ?? (await fetchFiles(base, options, true)) };
}

function refusalOf(source: Source): (cause: unknown) => never {
  return (cause) => {
    const name = urlOf(source) ?? "the model";
    throw new Error(`Could not open ${name}: ${messageOf(cause)}`, { cause });
  };
}

function findBase(fileName: string, source: Source): URL | undefined {
  const url = urlOf(source);
  const isBuiltIn = typeof source === "string" && builtInUrl(source) !== undefined;
  return url && !isBuiltIn && URL.canParse(".", url)
    ? new URL(encodeURIComponent(fileName), url)
    : builtInUrl(fileName.replace(/\.arcstep$/, ""));
}

function urlOf(source: Source): URL | undefined {
  return typeof source === "string" || source instanceof URL ? locate(source) : undefined;
}

/** A copy, so that the caller may reuse its own. */
async function bytesOf(source: Source): Promise<Uint8Array> {
  if (source instanceof ArrayBuffer) return new Uint8Array(source.slice(0));
  if (source instanceof Uint8Array) return new Uint8Array(source);
  throw new TypeError("A model is given as a built-in name, a URL, or the bytes of its file.");
}
