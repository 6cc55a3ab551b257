import { render } from "preact";
import { App } from "./App.js";
import "./styles/page.css";
import "./styles/controls.css";
import "./styles/figure.css";
import "./styles/projector.css";

render(<App />, document.getElementById("app") as HTMLElement);
