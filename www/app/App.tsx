import type { ComponentChildren, FunctionComponent } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { Notice } from "../ui/controls/Notice.js";
import { DrawingContext } from "../ui/diagram/useTypeset.js";
import { parserFor } from "../ui/parsing/parsers.js";
import { LanguageContext } from "../ui/strings/index.js";
import { AnnotateView } from "./annotate/AnnotateView.js";
import { CompareView } from "./compare/CompareView.js";
import { Footer } from "./Footer.js";
import { Header } from "./Header.js";
import { offline } from "./offline/offline.js";
import { ReleaseNotice } from "./offline/ReleaseNotice.js";
import { ParseView } from "./parse/ParseView.js";
import { RestartNotice } from "./shared/RestartNotice.js";
import { drawingOf, fitsAddress, type View } from "./state/address.js";
import { preferences } from "./state/preferences.js";
import { type Route, router } from "./state/router.js";
import { useStore } from "./state/Store.js";
import { StepView } from "./step/StepView.js";
import { strings } from "./strings/index.js";

const components: Record<View, FunctionComponent<{ route: Route }>> = {
  parse: ParseView,
  step: StepView,
  annotate: AnnotateView,
  compare: CompareView,
};

export function App(): ComponentChildren {
  const { language, theme } = useStore(preferences);
  const { route } = useStore(router);
  const t = strings[language];
  const Current = components[route.view];

  // The first screen's language is known, so its model need not wait for the page to be drawn.
  useState(() => {
    const isFirstScreen =
      route.view === "parse" && Object.values(route.params).every((value) => value === undefined);
    if (isFirstScreen) parserFor(language, () => {}).catch(() => {});
  });

  useEffect(() => offline.start(), []);

  useLayoutEffect(() => {
    if (theme) document.documentElement.dataset.theme = theme;
  }, [theme]);

  useEffect(() => {
    document.documentElement.lang = language;
    document.title = `${t.views[route.view]} · arcstep`;
  }, [language, t, route.view]);

  return (
    <LanguageContext.Provider value={language}>
      <Header route={route} />
      <main class={route.view}>
        <h1 class="unseen">{t.views[route.view]}</h1>
        <ReleaseNotice />
        <RestartNotice />
        {route.ignored.length > 0 && <Notice>{t.badLink(route.ignored.join(", "))}</Notice>}
        {![route.text, route.params.tree ?? ""].every(fitsAddress) && (
          <p class="aside">{t.tooLongForLink}</p>
        )}
        <DrawingContext.Provider value={drawingOf(route)}>
          <Current route={route} />
        </DrawingContext.Provider>
      </main>
      <Footer />
    </LanguageContext.Provider>
  );
}
