import { type Call, connect } from "./connection.js";
import { type DownloadProgress, download, messageOf } from "./download.js";
import type { Handle, Opened } from "./engine.js";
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

/** Open models by URL, so that one which serves as a base is not fetched and decoded twice. */
const openModels = new Map<string, { call: Call; handle: Handle }>();

/** Loads a model. In a browser the parser runs in a Web Worker. */
export async function load(source: Source, options: LoadOptions = {}): Promise<Parser> {
  const [call, opened] = await open(source, options);
  const key = urlOf(source)?.href ?? "";
  if (key) openModels.set(key, { call, handle: opened.handle });
  return createParser(call, opened, () => {
    if (openModels.get(key)?.handle === opened.handle) openModels.delete(key);
  });
}

async function open(source: Source, options: LoadOptions, isBase = false): Promise<[Call, Opened]> {
  const url = urlOf(source);
  const [call, bytes] = await Promise.all([
    connect(),
    url ? download(url, options.onProgress) : bytesOf(source),
  ]);
  const refuse = (cause: unknown): never => {
    throw new Error(`Could not open ${url ?? "the model"}: ${messageOf(cause)}`, { cause });
  };

  const baseName = await call("baseOf", bytes).catch(refuse);
  if (baseName === undefined) return [call, await call("open", bytes).catch(refuse)];
  if (isBase) refuse("it has no segmenter and tagger of its own to share");

  const base =
    options.base ??
    findBase(baseName, source) ??
    refuse(`it shares the segmenter and tagger of ${baseName}; pass that model as \`base\``);
  const shared = openModels.get(urlOf(base)?.href ?? "");
  if (shared?.call === call) return [call, await call("open", bytes, shared.handle).catch(refuse)];

  const [, { handle }] = await open(base, options, true);
  try {
    return [call, await call("open", bytes, handle).catch(refuse)];
  } finally {
    await call("close", handle);
  }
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

async function bytesOf(source: Source): Promise<Uint8Array> {
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  if (source instanceof Uint8Array) return source;
  throw new TypeError("A model is given as a built-in name, a URL, or the bytes of its file.");
}
