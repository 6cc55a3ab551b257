// A diagram as a file that needs nothing else.

import { type ComponentChild, render } from "preact";
import type { Arc, Sentence } from "../../lib/index.js";
import { ArcDiagram } from "../../ui/diagram/ArcDiagram.js";
import { typeset } from "../../ui/diagram/typeset.js";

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

function drawing(sentence: Sentence, arcs: Arc[]): Element {
  const svg = detached(<ArcDiagram layout={typeset(sentence, arcs)} name={sentence.text} />);
  const add = (name: string): Element =>
    svg.insertBefore(document.createElementNS(svg.namespaceURI, name), svg.firstChild);
  const paper = add("rect");
  for (const size of ["width", "height"]) paper.setAttribute(size, svg.getAttribute(size) ?? "");
  paper.setAttribute("fill", "#ffffff");
  add("title").textContent = sentence.text;
  // Word does not pass this down from the root.
  for (const text of svg.querySelectorAll("text")) text.setAttribute("text-anchor", "middle");
  for (const element of [svg, ...svg.querySelectorAll("*")]) element.removeAttribute("class");
  svg.removeAttribute("xmlns");
  return svg;
}

export function toSvg(sentence: Sentence, arcs: Arc[]): string {
  const xml = new XMLSerializer().serializeToString(drawing(sentence, arcs));
  const forbidden = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
  return `<?xml version="1.0" encoding="UTF-8"?>\n${xml.replace(forbidden, "\ufffd")}\n`;
}

export async function toPng(sentence: Sentence, arcs: Arc[]): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(toSvg(sentence, arcs))}`;
  await image.decode();
  const scale = Math.min(PNG_SCALE, MOST_PIXELS / Math.max(image.width, image.height));
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [image.width * scale, image.height * scale];
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error("the picture is too large for this browser");
  return blob;
}
