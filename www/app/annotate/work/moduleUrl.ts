export const moduleUrl: URL = new URL("../../../../pkg/annotate_bg.wasm", import.meta.url);
