/**
 * The WebAssembly modules: each one's cargo feature, and the name of its files in pkg/.
 * @type {Record<string, {feature: string, file: string}>}
 */
export const modules = {
  core: { feature: "wasm-core", file: "arcstep" },
  schemas: { feature: "wasm-schemas", file: "schemas" },
  annotate: { feature: "wasm-annotate", file: "annotate" },
  treebank: { feature: "wasm-treebank", file: "treebank" },
  learn: { feature: "wasm-learn", file: "learn" },
  meaning: { feature: "wasm-meaning", file: "meaning" },
  vectors: { feature: "wasm-vectors", file: "vectors" },
};
