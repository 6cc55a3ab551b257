// Where to look for the model whose segmenter and tagger another shares. The file's name is only a
// hint: opening with a base checks its checksum.

import { builtInUrl, linearModels, type ModelSource, urlOf } from "./locations.js";

/** The sources to try, in order. `fileName` is what the model at `source` calls its base. */
export function baseCandidates(
  fileName: string,
  source: ModelSource,
  stated: ModelSource | undefined,
): ModelSource[] {
  const name = fileName.replace(/\.arcstep$/, "");
  const builtIn = builtInUrl(name) ? [name] : [];
  const formerName = Object.entries(linearModels).find(([, linear]) => linear === name)?.[0];

  if (stated !== undefined) {
    // A program that asks for a linear model by its former name goes on getting it.
    if (!formerName) return [stated];
    if (stated === formerName) return builtIn;
    const isFormerFile = urlOf(stated)?.pathname.endsWith(`/${formerName}.arcstep`);
    return isFormerFile ? [stated, ...builtIn] : [stated];
  }

  const url = urlOf(source);
  const isBuiltIn = typeof source === "string" && builtInUrl(source) !== undefined;
  if (!url || isBuiltIn || !URL.canParse(".", url)) return builtIn;
  const beside = (file: string): URL => new URL(encodeURIComponent(file), url);
  if (!formerName) return [beside(fileName)];
  return [...builtIn, beside(fileName), beside(`${formerName}.arcstep`)];
}
