import { strings } from "../strings/index.js";
import {
  type Address,
  changed,
  fitsAddress,
  type Params,
  readAddress,
  type View,
  writeAddress,
} from "./address.js";
import { preferences } from "./preferences.js";
import { Store } from "./Store.js";

export interface Route extends Address {
  /** The text in the address, or the first example when it has none. */
  text: string;
  /** Changes the view's settings in place; undefined removes one. */
  update: (changes: Params) => void;
  /** Opens a view as a new entry of the history. */
  open: (view: View, params: Params) => void;
}

/** Browsers refuse a history entry that is rewritten more often than about this. */
const WRITE_INTERVAL = 120;

function read(): Address {
  const address = readAddress(location.hash);
  address.params.text ??= history.state?.text;
  return address;
}

/** A text too long for the address stays in the history entry, so a reload keeps it. */
function write(method: "pushState" | "replaceState", { view, params }: Address): void {
  const state = fitsAddress(params.text ?? "") ? null : { text: params.text };
  history[method](state, "", writeAddress(view, params));
}

/** The view and its settings, kept in step with the browser's address and history. */
class Router extends Store {
  private address = read();
  private pause?: number;

  constructor() {
    super();
    addEventListener("popstate", () => {
      this.endPause();
      this.show(read());
    });
  }

  get route(): Route {
    const { address, update, open } = this;
    const text = address.params.text ?? strings[preferences.language].firstText;
    return { ...address, text, update, open };
  }

  private readonly update = (changes: Params): void => {
    const { view, params, text } = this.route;
    this.show({ view, params: changed({ ...params, text }, changes), ignored: [] });
    if (this.pause === undefined) this.save();
  };

  private readonly open = (view: View, params: Params): void => {
    if (this.pause !== undefined) write("replaceState", this.address);
    this.endPause();
    this.show({ view, params, ignored: [] });
    write("pushState", this.address);
    scrollTo(0, 0);
  };

  private show(address: Address): void {
    this.address = address;
    this.announce();
  }

  private save(): void {
    const saved = this.address;
    this.pause = window.setTimeout(
      () => (this.address === saved ? this.endPause() : this.save()),
      WRITE_INTERVAL,
    );
    write("replaceState", saved);
  }

  private endPause(): void {
    clearTimeout(this.pause);
    this.pause = undefined;
  }
}

export const router: Router = new Router();
