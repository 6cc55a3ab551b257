// Defines <arc-diagram> and <arc-stepper>. On a server, importing this does nothing.

import { ArcElement } from "./ArcElement.js";
import { Diagram } from "./Diagram.js";
import { Steps } from "./Steps.js";

class ArcDiagram extends ArcElement {
  protected readonly view = Diagram;
}

class ArcStepper extends ArcElement {
  protected readonly view = Steps;

  get step(): number {
    return Number(this.getAttribute("step")) || 0;
  }

  set step(step: number) {
    this.setAttribute("step", String(step));
  }
}

for (const [name, element] of Object.entries({
  "arc-diagram": ArcDiagram,
  "arc-stepper": ArcStepper,
})) {
  if (!globalThis.customElements?.get(name)) globalThis.customElements?.define(name, element);
}
