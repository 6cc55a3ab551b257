import type { ComponentChildren } from "preact";
import { IconButton } from "../ui/controls/IconButton.js";
import icon from "./icon.svg";
import { ViewLink } from "./shared/ViewLink.js";
import { views } from "./state/address.js";
import { preferences } from "./state/preferences.js";
import type { Route } from "./state/router.js";
import { useStore } from "./state/Store.js";
import { useProjector } from "./state/useProjector.js";
import { strings, useStrings } from "./strings/index.js";

export function Header({ route }: { route: Route }): ComponentChildren {
  const t = useStrings();
  useStore(preferences);
  const toggleProjector = useProjector(route);
  const projecting = route.params.projector;
  const other = preferences.language === "en" ? "ja" : "en";
  return (
    <header>
      <p class="brand">
        <img src={icon} alt="" />
        arcstep
      </p>
      <nav aria-label={t.navigation}>
        {views.map((view) => (
          <ViewLink key={view} route={route} view={view}>
            {t.views[view]}
          </ViewLink>
        ))}
      </nav>
      <div class="preferences">
        <button
          type="button"
          class="quiet"
          lang={other}
          onClick={() => preferences.setLanguage(other)}
        >
          {strings[other].ownName}
        </button>
        <IconButton
          name={projecting ? "close" : "projector"}
          label={projecting ? t.leaveProjector : t.projector}
          onClick={toggleProjector}
        />
        <IconButton name="theme" label={t.theme} onClick={() => preferences.toggleTheme()} />
      </div>
    </header>
  );
}
