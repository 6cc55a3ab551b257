import { useEffect, useState } from "preact/hooks";
import type { View } from "../../../../pkg/annotate.js";
import type { Highlight } from "../../../../pkg/treebank.js";
import { useStore } from "../../state/Store.js";
import type { Session } from "../work/Session.js";

/** What the annotator's request matches in the sentence as it is now. */
export function useHighlight({ patterns, worker, view, at }: Session): Highlight | undefined {
  const [found, setFound] = useState<{ view: View; request: string; highlight: Highlight }>();
  useStore(patterns);
  const { request } = patterns;
  useEffect(() => {
    if (request === undefined) return;
    worker.call("highlight", request, at).then(
      (highlight) => setFound({ view, request, highlight }),
      // The search has said what is wrong with the request, or the session with the worker.
      () => {},
    );
  }, [worker, request, view, at]);
  return found?.view === view && found.request === request ? found.highlight : undefined;
}
