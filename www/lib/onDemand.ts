import { download } from "./download.js";
import { once } from "./once.js";

interface Glue {
  default(options: { module_or_path: Uint8Array }): Promise<unknown>;
  __wbg_reset_state(): void;
}

/** What puts each started module back as it was at its start, with all that was made of it. */
export const resets: Set<() => void> = new Set();

/** Fetches and starts a WebAssembly module on first use. */
export function onDemand<Module extends Glue>(
  importGlue: () => Promise<Module>,
  url: URL,
): () => Promise<Module> {
  return once(async () => {
    const [glue, bytes] = await Promise.all([importGlue(), download(url)]);
    await glue.default({ module_or_path: bytes });
    resets.add(glue.__wbg_reset_state);
    return glue;
  });
}
