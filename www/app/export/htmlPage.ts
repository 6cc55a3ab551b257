import type { ComponentChild } from "preact";
import { detached } from "./picture.js";

/** A page that opens from disk. `style` and `script` are our own; the rest is escaped. */
export function htmlPage(
  name: string,
  content: ComponentChild,
  style: string,
  script?: string,
): string {
  const title = document.createElement("title");
  title.textContent = name;
  return `<!doctype html>
<html lang="${document.documentElement.lang}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${title.outerHTML}
<style>${style}</style>
${detached(content).outerHTML}
${script ? `<script type="module">${script}</script>\n` : ""}</html>
`;
}
