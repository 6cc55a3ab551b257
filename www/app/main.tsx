import "../lib/builtIns.js";
import { render } from "preact";
import { App } from "./App.js";
import "../ui/styles/base.css";
import "./styles/page.css";
import "../ui/styles/controls.css";
import "../ui/styles/figure.css";
import "./styles/projector.css";

const app = document.getElementById("app") as HTMLElement;
// If it holds something, public/support.js has said why the site cannot run.
if (!app.firstChild) render(<App />, app);
