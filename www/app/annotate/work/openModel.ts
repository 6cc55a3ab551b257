import type { ModelInfo } from "../../../../pkg/annotate.js";
import { messageFor } from "../../../lib/errors.js";
import { firstToSucceed } from "../../../lib/firstToSucceed.js";
import { builtInUrl } from "../../../lib/locations.js";
import { listModels, modelBytes } from "../storage/models.js";
import type { AnnotationWorker } from "./createWorker.js";
import type { ModelFiles } from "./engine.js";

export interface OpenedModel {
  files: ModelFiles;
  /** Absent if the model was no longer wanted. */
  info?: ModelInfo;
}

/**
 * Makes a model the worker's. If it shares another's segmenter and tagger, the name that it gives
 * that base is only a hint: opening checks the checksum, so every stored model can be tried.
 */
export async function openModel(
  worker: AnnotationWorker,
  bytes: Uint8Array,
  isWanted = (): boolean => true,
): Promise<OpenedModel> {
  const open = async (files: ModelFiles): Promise<OpenedModel> =>
    isWanted() ? { files, info: await worker.call("setModel", files) } : { files };
  const file = await worker.call("baseOf", bytes);
  if (file === undefined) return open({ bytes });

  const name = file.replace(/\.arcstep$/, "");
  const stored = await listModels();
  const namesakes = stored.filter((model) => model.name === name).map(({ id }) => id);
  if (builtInUrl(name)) namesakes.unshift(name);
  const ids = new Set([...namesakes, ...stored.map(({ id }) => id)]);
  try {
    return await firstToSucceed([...ids], async (id) =>
      open({ bytes, base: await modelBytes(id) }),
    );
  } catch (error) {
    throw namesakes.length > 0 ? error : new Error(messageFor("baseNotLoaded", { file }));
  }
}
