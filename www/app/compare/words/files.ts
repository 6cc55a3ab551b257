// Each address is spelled out so that the bundler finds the file and gives it a hashed name.

/** In the order of the paper's tables. */
export const kinds = ["concat", "multi", "linear", "tree"] as const;
export type Kind = (typeof kinds)[number];
export type Language = "en" | "ja";

export const moduleUrl: URL = new URL("../../../../pkg/vectors_bg.wasm", import.meta.url);

export const vectorUrls: Record<Language, Record<Kind, URL>> = {
  en: {
    concat: new URL("../../../../models/vectors/en-concat.vectors", import.meta.url),
    multi: new URL("../../../../models/vectors/en-multi.vectors", import.meta.url),
    linear: new URL("../../../../models/vectors/en-linear.vectors", import.meta.url),
    tree: new URL("../../../../models/vectors/en-tree.vectors", import.meta.url),
  },
  ja: {
    concat: new URL("../../../../models/vectors/ja-concat.vectors", import.meta.url),
    multi: new URL("../../../../models/vectors/ja-multi.vectors", import.meta.url),
    linear: new URL("../../../../models/vectors/ja-linear.vectors", import.meta.url),
    tree: new URL("../../../../models/vectors/ja-tree.vectors", import.meta.url),
  },
};

export const allUrls: URL[] = Object.values(vectorUrls).flatMap(Object.values<URL>);
