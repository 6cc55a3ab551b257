import type { ComponentChildren, FunctionComponent } from "preact";
import { useEffect, useState } from "preact/hooks";
import { AnnotateView } from "./annotate/AnnotateView.js";
import { CompareView } from "./compare/CompareView.js";
import { Footer } from "./Footer.js";
import { Header } from "./Header.js";
import { useOffline } from "./offline/useOffline.js";
import { ParseView } from "./parse/ParseView.js";
import { Notice } from "./shared/Notice.js";
import { RestartNotice } from "./shared/RestartNotice.js";
import { fitsAddress, type View } from "./state/address.js";
import { parserFor } from "./state/parsers.js";
import { useLanguage } from "./state/preferences.js";
import { type Route, useRoute } from "./state/useRoute.js";
import { StepView } from "./step/StepView.js";
import { StringsContext, strings } from "./strings/index.js";

const components: Record<View, FunctionComponent<{ route: Route }>> = {
  parse: ParseView,
  step: StepView,
  annotate: AnnotateView,
  compare: CompareView,
};

export function App(): ComponentChildren {
  const [language, setLanguage] = useLanguage();
  const t = strings[language];
  const route = useRoute(t.firstText);
  const offline = useOffline();
  const Current = components[route.view];

  // The first screen's language is known, so its model need not wait for the page to be drawn.
  useState(() => {
    const isFirstScreen =
      route.view === "parse" && Object.values(route.params).every((value) => value === undefined);
    if (isFirstScreen) parserFor(language, () => {}).catch(() => {});
  });

  useEffect(() => {
    document.documentElement.lang = language;
    document.title = `${t.views[route.view]} · arcstep`;
  }, [language, t, route.view]);

  return (
    <StringsContext.Provider value={t}>
      <Header route={route} language={language} onLanguage={setLanguage} />
      <main class={route.view}>
        <h1 class="unseen">{t.views[route.view]}</h1>
        {offline.renew && (
          <Notice>
            {t.newRelease}
            <button type="button" onClick={offline.renew}>
              {t.renew}
            </button>
          </Notice>
        )}
        <RestartNotice />
        {route.ignored.length > 0 && <Notice>{t.badLink(route.ignored.join(", "))}</Notice>}
        {!fitsAddress(route.text) && <p class="aside">{t.tooLongForLink}</p>}
        <Current route={route} />
      </main>
      <Footer offline={offline} />
    </StringsContext.Provider>
  );
}
