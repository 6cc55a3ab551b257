import { download } from "./download.js";
import { once } from "./once.js";

interface Glue {
  default(options: { module_or_path: Uint8Array }): Promise<unknown>;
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
