import type { ModelInfo } from "../../pkg/arcstep.js";
import { baseCandidates } from "./bases.js";
import { type Call, coreWorker } from "./coreWorker.js";
import { type DownloadProgress, download, messageOf } from "./download.js";
import type { Handle } from "./engine.js";
import { messageFor, withDetail } from "./errors.js";
import { firstToSucceed } from "./firstToSucceed.js";
import { type ModelSource, urlOf } from "./locations.js";
import { createParser, type Parser } from "./parser.js";

export interface LoadOptions {
  /** Called as a file arrives. A model that shares another's tagger needs two files, in turn. */
  onProgress?: (progress: DownloadProgress) => void;
  /**
   * The model whose segmenter and tagger this one shares, if it does. By default that is the file
   * which the model names: beside it for a URL, and else among the built-in models. A built-in
   * linear model is found in either case.
   */
  base?: ModelSource;
}

/** A model's files, kept for a restart of the worker. */
interface LoadedModel {
  own: Uint8Array;
  /** The model whose segmenter and tagger it shares. */
  base?: LoadedModel;
  /** Present while the model is open. */
  handle?: Handle;
}

/** Open models by URL, so that one which serves as a base is not fetched and decoded twice. */
const openModels = new Map<string, LoadedModel>();
let lastHandle: Handle = 0;

/** Loads a model. In a browser the parser runs in a Web Worker. */
export async function load(source: ModelSource, options: LoadOptions = {}): Promise<Parser> {
  const { own, baseName } = await fetchModel(source, options);
  const model: LoadedModel = { own };
  const handle = ++lastHandle;
  const restore = (call: Call): Promise<ModelInfo> => open(call, handle, model);
  const openWith = async (base?: ModelSource): Promise<ModelInfo> => {
    if (base !== undefined) model.base = await fetchBase(base, options);
    return restore(coreWorker.call).catch(refusalOf(source));
  };
  const bases =
    baseName === undefined
      ? [undefined]
      : baseCandidates(baseName, source, options.base ?? undefined);
  if (bases.length === 0) {
    refusalOf(source)(
      `it shares the segmenter and tagger of ${baseName}; pass that model as \`base\``,
    );
  }
  const info = await firstToSucceed(bases, openWith);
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

async function open(call: Call, handle: Handle, { own, base }: LoadedModel): Promise<ModelInfo> {
  if (!base || base.handle) return call("open", handle, own, base?.handle);
  const baseHandle = ++lastHandle;
  await open(call, baseHandle, base);
  try {
    return await call("open", handle, own, baseHandle);
  } finally {
    await call("close", baseHandle);
  }
}

async function fetchModel(
  source: ModelSource,
  { onProgress }: LoadOptions,
): Promise<{ own: Uint8Array; baseName: string | undefined }> {
  const url = urlOf(source);
  const [, own] = await Promise.all([
    coreWorker.start(),
    url ? download(url, onProgress) : bytesOf(source),
  ]);
  return { own, baseName: await coreWorker.call("baseOf", own).catch(refusalOf(source)) };
}

async function fetchBase(source: ModelSource, options: LoadOptions): Promise<LoadedModel> {
  const shared = openModels.get(urlOf(source)?.href ?? "");
  if (shared) return shared;
  const { own, baseName } = await fetchModel(source, options);
  if (baseName !== undefined)
    refusalOf(source)("it has no segmenter and tagger of its own to share");
  return { own };
}

function refusalOf(source: ModelSource): (cause: unknown) => never {
  return (cause) => {
    const name = urlOf(source) ?? "the model";
    throw withDetail(
      new Error(messageFor("notOpened", { name, cause: messageOf(cause) }), { cause }),
    );
  };
}

/** A copy, so that the caller may reuse its own. */
async function bytesOf(source: ModelSource): Promise<Uint8Array> {
  if (source instanceof ArrayBuffer) return new Uint8Array(source.slice(0));
  if (source instanceof Uint8Array) return new Uint8Array(source);
  throw new TypeError("A model is given as a built-in name, a URL, or the bytes of its file.");
}
