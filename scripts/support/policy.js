/** `data:` images are for the PNG export, which draws the SVG. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "img-src 'self' data:",
  "connect-src 'self'",
  "worker-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/**
 * Puts the content security policy in the built page, where it holds on any static host. The
 * development server needs inline styles, so it goes without.
 * @returns {import("vite").Plugin}
 */
export function policy() {
  const tag = `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />`;
  return {
    name: "policy",
    apply: "build",
    transformIndexHtml: (html) => html.replace(/<meta charset.*/, (line) => `${line}\n    ${tag}`),
  };
}
