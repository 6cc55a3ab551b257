import { type FunctionComponent, render } from "preact";
import type { ElementSource } from "../lib/elementTypes.js";
import { graphs } from "../ui/diagram/TreeFigure.js";
import { oneOf, readValues } from "../ui/readers.js";
import { changedSettings, type Settings, settingReaders } from "../ui/settings.js";
import { LanguageContext } from "../ui/strings/index.js";
import { Embedded, type ViewProps } from "./Embedded.js";
import { dedented } from "./source.js";
import { styleSheet } from "./styleSheet.js";

/** The attributes that mean what they do in the site's links. */
const SETTINGS = [
  "input",
  "beam",
  "policy",
  "gap",
  "merge",
  "oracle",
  "sentence",
  "step",
  "checksum",
  "drawing",
  "beside",
  "whole",
  "guess",
  "system",
  "blind",
  "labels",
  "actions",
] as const;

const Base = globalThis.HTMLElement ?? Object;

/** Shows a view, whose settings are the element's attributes. */
export abstract class ArcElement extends Base {
  static observedAttributes = [
    ...SETTINGS,
    "text",
    "src",
    "model",
    "lang",
    "panels",
    "editable",
    "mode",
    "graph",
  ];

  protected abstract readonly view: FunctionComponent<ViewProps>;
  readonly #root = this.attachShadow({ mode: "open" });
  readonly #content = new MutationObserver(() => this.#renew());
  #source: ElementSource | undefined;
  /** What the reader has chosen that no attribute mirrors. */
  #chosen: Settings = {};
  #isDue = false;

  get source(): ElementSource | undefined {
    return this.#source;
  }

  set source(source: ElementSource | undefined) {
    this.#source = source;
    this.#renew();
  }

  connectedCallback(): void {
    // A property that was set before the element was defined hides its accessor.
    for (const name of ["source", "step"].filter((name) => Object.hasOwn(this, name))) {
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    this.#root.adoptedStyleSheets = [styleSheet()];
    this.#content.observe(this, { childList: true, characterData: true, subtree: true });
    this.#schedule();
  }

  disconnectedCallback(): void {
    this.#content.disconnect();
    this.#schedule();
  }

  attributeChangedCallback(name: string, before: string | null, now: string | null): void {
    if (name === "step") this.#schedule();
    else if (now !== before) this.#renew();
  }

  /** The model to use, given the one that the attribute names. */
  protected modelFor(named: string | undefined, _stated: Settings): string | undefined {
    return named;
  }

  #renew(): void {
    this.#chosen = {};
    this.#schedule();
  }

  /** Several changes in a row are drawn once. */
  #schedule(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    queueMicrotask(() => {
      this.#isDue = false;
      this.#draw();
    });
  }

  readonly #emit = (type: string, detail: object): void => {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true }));
  };

  readonly #update = (changes: Settings): void => {
    const { step = 0, ...others } = changes;
    this.#chosen = changedSettings(this.#chosen, others);
    if ("actions" in changes) this.#emit("actions", { actions: changes.actions ?? "" });
    if ("step" in changes && String(step) !== (this.getAttribute("step") ?? "0")) {
      this.setAttribute("step", String(step));
      this.#emit("step", { step });
    }
    this.#schedule();
  };

  #draw(): void {
    const attribute = (name: string): string | undefined => this.getAttribute(name) ?? undefined;
    const stated = SETTINGS.filter((name) =>
      name === "actions" ? attribute(name) : this.hasAttribute(name),
    );
    // A bare attribute, such as `merge`, is true.
    const entries = stated.map((name): [string, string] => [name, attribute(name) || "true"]);
    const { values: params, ignored } = readValues(settingReaders, entries);
    const language = /^ja\b/i.test(this.closest("[lang]")?.getAttribute("lang") ?? "")
      ? "ja"
      : "en";
    const content = (
      <LanguageContext.Provider value={language}>
        <Embedded
          view={this.view}
          source={this.#source ?? attribute("text") ?? dedented(this.textContent)}
          src={this.#source === undefined ? attribute("src") : undefined}
          model={this.#chosen.model ?? this.modelFor(attribute("model") || undefined, params)}
          panels={attribute("panels") ?? ""}
          drives={attribute("mode") === "drive"}
          graph={oneOf(graphs)(attribute("graph") ?? "") ?? "both"}
          editable={this.hasAttribute("editable")}
          params={{ ...params, ...this.#chosen }}
          ignored={ignored}
          update={this.#update}
          emit={this.#emit}
        />
      </LanguageContext.Provider>
    );
    render(this.isConnected && content, this.#root);
  }
}
