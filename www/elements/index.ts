// Defines <arc-diagram> and <arc-stepper>. On a server, importing this does nothing.

import { modelChoices } from "../ui/models.js";
import type { Settings } from "../ui/settings.js";
import { modelOfStep } from "../ui/stepper/stepModel.js";
import { ArcElement } from "./ArcElement.js";
import { Diagram } from "./Diagram.js";
import { Steps } from "./Steps.js";

class ArcDiagram extends ArcElement {
  protected readonly view = Diagram;
}

class ArcStepper extends ArcElement {
  protected readonly view = Steps;

  /** Settled at the first drawing, so that stepping never changes the model. */
  #opensAtStep?: boolean;

  /** A step in the page is like one in a link: it goes with the model that took it. */
  protected override modelFor(named: string | undefined, stated: Settings): string | undefined {
    this.#opensAtStep ??= stated.step !== undefined;
    const model = modelChoices.find((choice) => choice === named);
    const isOwnFile = model !== named;
    return this.#opensAtStep && !isOwnFile ? modelOfStep({ ...stated, model }) : named;
  }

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
