export const moduleUrl: URL = new URL("../../../../pkg/annotate_bg.wasm", import.meta.url);
export const learnerUrl: URL = new URL("../../../../pkg/learn_bg.wasm", import.meta.url);
