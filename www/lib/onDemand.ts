import { download } from "./download.js";

interface Glue {
  default(options: { module_or_path: Uint8Array }): Promise<unknown>;
}

/** Starts on first use, and afresh after a failure. */
export function once<Value>(start: () => Promise<Value>): () => Promise<Value> {
  let started: Promise<Value> | undefined;
  return () => {
    started ??= start().catch((error: unknown) => {
      started = undefined;
      throw error;
    });
    return started;
  };
}

/** Fetches and starts a WebAssembly module on first use. */
export function onDemand<Module extends Glue>(
  importGlue: () => Promise<Module>,
  url: URL,
): () => Promise<Module> {
  return once(async () => {
    const [glue, bytes] = await Promise.all([importGlue(), download(url)]);
    await glue.default({ module_or_path: bytes });
    return glue;
  });
}
