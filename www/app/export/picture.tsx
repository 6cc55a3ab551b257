// A diagram as a file that needs nothing else.

import { type ComponentChild, render } from "preact";
import { messageFor } from "../../lib/errors.js";
import type { Arc, Sentence } from "../../lib/index.js";
import { ArcDiagram } from "../../ui/diagram/ArcDiagram.js";
import { type Drawing, treeOf, typeset } from "../../ui/diagram/typeset.js";

/** Where a wrapped diagram breaks, in its own units. */
export const PAGE_WIDTH = 1400;
const PNG_SCALE = 3;
/** Browsers refuse a canvas much wider than this. */
const MOST_PIXELS = 16_000;

/** Builds elements outside the page. The DOM does the escaping, so text stays text. */
export function detached(content: ComponentChild): Element {
  const holder = document.createElement("div");
  render(content, holder);
  const element = (holder.firstElementChild as Element).cloneNode(true) as Element;
  render(null, holder);
  return element;
}

/** The picture as a file: on white, with a title, and without the page's classes. */
export function svgFile(picture: ComponentChild, title: string): string {
  const svg = detached(picture);
  const add = (name: string): Element =>
    svg.insertBefore(document.createElementNS(svg.namespaceURI, name), svg.firstChild);
  const paper = add("rect");
  for (const size of ["width", "height"]) paper.setAttribute(size, svg.getAttribute(size) ?? "");
  paper.setAttribute("fill", "#ffffff");
  add("title").textContent = title;
  // Word does not pass this down from the root.
  for (const text of svg.querySelectorAll("text:not([text-anchor])"))
    text.setAttribute("text-anchor", "middle");
  for (const element of [svg, ...svg.querySelectorAll("*")]) {
    for (const name of ["class", "style", "xmlns"]) element.removeAttribute(name);
  }
  const xml = new XMLSerializer().serializeToString(svg);
  const forbidden = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
  return `<?xml version="1.0" encoding="UTF-8"?>\n${xml.replace(forbidden, "\ufffd")}\n`;
}

export function toSvg(sentence: Sentence, arcs: Arc[], drawing?: Drawing): string {
  const layout = typeset(treeOf(sentence, arcs), drawing, PAGE_WIDTH);
  return svgFile(<ArcDiagram layout={layout} name={sentence.text} />, sentence.text);
}

/** `width` is in pixels. */
export async function toPng(svg: string, width?: number): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const scale = Math.min(
    width ? width / image.width : PNG_SCALE,
    MOST_PIXELS / Math.max(image.width, image.height),
  );
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [
    Math.round(image.width * scale),
    Math.round(image.height * scale),
  ];
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error(messageFor("pictureTooLarge"));
  return blob;
}
