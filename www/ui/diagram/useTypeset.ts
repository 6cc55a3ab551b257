import { createContext } from "preact";
import { useContext, useMemo, useState } from "preact/hooks";
import type { Layout, Tree } from "./layout.js";
import { type Drawing, typeset } from "./typeset.js";

/** The smallest that a diagram is drawn, as in figure.css. Its labels then have 9 pixels. */
const LEAST_SCALE = 0.7;
/** Once a diagram has to wrap, it leaves its text this large, unless the page is narrow. */
const WRAPPED_SCALE = 0.85;
const NARROW = 600;

export const DrawingContext = createContext<Drawing>("wrapped");

/** A tree in the drawing that the page has chosen. `onRoom` is for its `DiagramFrame`. */
export function useTypeset(tree: Tree): { layout: Layout; onRoom: (width: number) => void } {
  const drawing = useContext(DrawingContext);
  const [room, onRoom] = useState(Infinity);
  const whole = useMemo(() => typeset(tree, drawing), [tree, drawing]);
  const fits = drawing === "line" || whole.width * LEAST_SCALE <= room;
  const width = fits ? undefined : room / (room < NARROW ? LEAST_SCALE : WRAPPED_SCALE);
  const layout = useMemo(
    () => (width === undefined ? whole : typeset(tree, drawing, width)),
    [whole, tree, drawing, width],
  );
  return { layout, onRoom };
}
