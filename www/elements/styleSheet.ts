import drive from "../ui/drive/drive.css?raw";
import beam from "../ui/stepper/beam/beam.css?raw";
import history from "../ui/stepper/history.css?raw";
import panels from "../ui/stepper/panels.css?raw";
import step from "../ui/stepper/stepper.css?raw";
import network from "../ui/stepper/why/network.css?raw";
import page from "../ui/styles/base.css?raw";
import controls from "../ui/styles/controls.css?raw";
import figure from "../ui/styles/figure.css?raw";
import own from "./elements.css?raw";

let sheet: CSSStyleSheet | undefined;

/** The site's own styles, made to follow the element's width and size instead of the page's. */
export function styleSheet(): CSSStyleSheet {
  if (sheet) return sheet;
  const rules = [page, controls, figure, step, history, panels, beam, network, drive, own]
    .join("\n")
    .replace(/^:root\b/m, ":host")
    .replace(/^body\b/m, ".body")
    .replace(/@media (\(width \S+ [\d.]+)rem\)/g, "@container $1em)")
    .replace(/(-?[\d.]+)rem\b/g, "calc($1 * var(--size))");
  sheet = new CSSStyleSheet();
  sheet.replaceSync(rules);
  return sheet;
}
