import type { ComponentChildren } from "preact";
import { changed, type Params, type View, writeAddress } from "../state/address.js";
import type { Route } from "../state/router.js";

interface Props {
  route: Route;
  view: View;
  changes?: Params;
  children: ComponentChildren;
}

/** Opens a view with the present text and settings, even a text too long for the address. */
export function ViewLink({ route, view, changes, children }: Props): ComponentChildren {
  const params = changed(route.params, changes ?? {});
  const follow = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    route.open(view, params);
  };
  return (
    <a
      href={writeAddress(view, params)}
      aria-current={view === route.view && !changes ? "page" : undefined}
      onClick={follow}
    >
      {children}
    </a>
  );
}
