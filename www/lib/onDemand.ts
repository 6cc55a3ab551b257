import { download } from "./download.js";

interface Glue {
  default(options: { module_or_path: Uint8Array }): Promise<unknown>;
}

/** Fetches and starts a WebAssembly module on first use, and afresh after a failure. */
export function onDemand<Module extends Glue>(
  importGlue: () => Promise<Module>,
  url: URL,
): () => Promise<Module> {
  let started: Promise<Module> | undefined;
  const start = async (): Promise<Module> => {
    const [glue, bytes] = await Promise.all([importGlue(), download(url)]);
    await glue.default({ module_or_path: bytes });
    return glue;
  };
  return () => {
    started ??= start().catch((error: unknown) => {
      started = undefined;
      throw error;
    });
    return started;
  };
}
