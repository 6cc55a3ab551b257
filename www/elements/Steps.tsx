import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { LanguageWarning } from "../ui/controls/LanguageWarning.js";
import { Notice } from "../ui/controls/Notice.js";
import { Credit, Outcome } from "../ui/controls/Outcome.js";
import { Stepper } from "../ui/stepper/Stepper.js";
import { stepMayDiffer } from "../ui/stepper/stepModel.js";
import { useTrace } from "../ui/stepper/useTrace.js";
import { useStrings } from "../ui/strings/index.js";
import { useFailureEvent, type ViewProps } from "./Embedded.js";

/** The site's exports link to the site, so they are not on offer. */
const PANELS = ["beam", "why", "glossary"] as const;

/** What <arc-stepper> shows. */
export function Steps({ viewState, model, panels, emit }: ViewProps): ComponentChildren {
  const t = useStrings();
  const { job, read } = useTrace(viewState, model);
  const sentence = job.value?.trace.sentence;
  const asked = panels.split(/[\s,]+/);

  useEffect(() => {
    if (sentence) emit("drawn", { sentences: [sentence] });
  }, [emit, sentence]);
  useFailureEvent(emit, job.failure?.message);

  return (
    <Outcome job={job}>
      {(shown) => (
        <>
          <LanguageWarning source={read} />
          {!job.busy && stepMayDiffer(viewState.params, read?.parser?.info) && (
            <Notice>{t.stepMayDiffer}</Notice>
          )}
          <Stepper
            viewState={viewState}
            panels={PANELS.filter((name) => asked.includes(name))}
            hasTable={asked.includes("table")}
            {...shown}
          />
          {read?.parser && <Credit infos={[read.parser.info]} />}
        </>
      )}
    </Outcome>
  );
}
