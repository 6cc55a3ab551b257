/** Where an element is inside another, in the layout's own pixels: a slide deck scales the page. */
export function boxIn(frame: HTMLElement, element: Element): DOMRect {
  const [outer, inner] = [frame.getBoundingClientRect(), element.getBoundingClientRect()];
  const unit = frame.offsetWidth / outer.width || 1;
  const [x, y] = [inner.x - outer.x, inner.y - outer.y];
  return new DOMRect(x * unit, y * unit, inner.width * unit, inner.height * unit);
}
