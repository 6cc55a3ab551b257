import type { ComponentChildren } from "preact";
import icon from "./icon.svg";
import { IconButton } from "./shared/IconButton.js";
import { ViewLink } from "./shared/ViewLink.js";
import { views } from "./state/address.js";
import { useTheme } from "./state/preferences.js";
import { useProjector } from "./state/useProjector.js";
import type { Route } from "./state/useRoute.js";
import { type Language, strings, useStrings } from "./strings/index.js";

interface Props {
  route: Route;
  language: Language;
  onLanguage: (language: Language) => void;
}

export function Header({ route, language, onLanguage }: Props): ComponentChildren {
  const t = useStrings();
  const toggleTheme = useTheme();
  const toggleProjector = useProjector(route);
  const projecting = route.params.projector;
  const other = language === "en" ? "ja" : "en";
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
        <button type="button" class="quiet" lang={other} onClick={() => onLanguage(other)}>
          {strings[other].ownName}
        </button>
        <IconButton
          name={projecting ? "close" : "projector"}
          label={projecting ? t.leaveProjector : t.projector}
          onClick={toggleProjector}
        />
        <IconButton name="theme" label={t.theme} onClick={toggleTheme} />
      </div>
    </header>
  );
}
