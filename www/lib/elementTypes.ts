// The declarations of "arcstep/elements". The code is in www/elements/, above the site's components.

import type { Sentence } from "../../pkg/arcstep.js";

/** What displaCy draws. `start` and `end` count words from 0, and `dir` points at the dependent. */
export interface DisplacyDocument {
  words: { text: string; tag?: string; lemma?: string | null }[];
  arcs: { start: number; end: number; label?: string; dir: "left" | "right" }[];
}

/** Text, CoNLL-U, the library's sentences, or displaCy's words and arcs as objects or as JSON. */
export type ElementSource = string | Sentence | Sentence[] | DisplacyDocument | DisplacyDocument[];

export interface ArcEventMap extends HTMLElementEventMap {
  drawn: CustomEvent<{ sentences: Sentence[] }>;
  failure: CustomEvent<{ message: string }>;
  step: CustomEvent<{ step: number }>;
  actions: CustomEvent<{ actions: string }>;
}

export interface ArcDiagramElement extends HTMLElement {
  /** What to show, in place of the `src` and `text` attributes and the element's content. */
  source: ElementSource | undefined;
  addEventListener<Type extends keyof ArcEventMap>(
    type: Type,
    listener: (this: this, event: ArcEventMap[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...args: Parameters<EventTarget["addEventListener"]>): void;
}

export interface ArcStepperElement extends ArcDiagramElement {
  /** The number of actions done. It mirrors the attribute. */
  step: number;
}

declare global {
  interface HTMLElementTagNameMap {
    "arc-diagram": ArcDiagramElement;
    "arc-stepper": ArcStepperElement;
  }
}
