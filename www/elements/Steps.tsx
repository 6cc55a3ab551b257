import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import type { Sentence } from "../lib/index.js";
import { LanguageWarning } from "../ui/controls/LanguageWarning.js";
import { Notice } from "../ui/controls/Notice.js";
import { Outcome } from "../ui/controls/Outcome.js";
import { Drive, useDrive } from "../ui/drive/Drive.js";
import type { Failure } from "../ui/parsing/useJob.js";
import { Stepper } from "../ui/stepper/Stepper.js";
import { stepMayDiffer } from "../ui/stepper/stepModel.js";
import { useTrace } from "../ui/stepper/useTrace.js";
import { useStrings } from "../ui/strings/index.js";
import { type Emit, useFailureEvent, type ViewProps } from "./Embedded.js";
import { PageCredit } from "./PageCredit.js";

/** The site's exports link to the site, so they are not on offer. */
const PANELS = ["beam", "why", "glossary"] as const;

/** What <arc-stepper> shows. */
export function Steps(props: ViewProps): ComponentChildren {
  return props.drives ? <Driven {...props} /> : <Watched {...props} />;
}

function useEvents(emit: Emit, sentence: Sentence | undefined, failure: Failure | undefined): void {
  useEffect(() => {
    if (sentence) emit("drawn", { sentences: [sentence] });
  }, [emit, sentence]);
  useFailureEvent(emit, failure?.message);
}

function Driven({ viewState, model, emit }: ViewProps): ComponentChildren {
  const driving = useDrive(viewState, model);
  const { job, read, sentence } = driving;
  useEvents(emit, job.value ? sentence : undefined, job.failure);
  return (
    <>
      <Drive viewState={viewState} driving={driving} />
      {read?.parser && <PageCredit info={read.parser.info} />}
    </>
  );
}

function Watched({ viewState, model, panels, emit }: ViewProps): ComponentChildren {
  const t = useStrings();
  const { job, read } = useTrace(viewState, model);
  const asked = panels.split(/[\s,]+/);
  useEvents(emit, job.value?.trace.sentence, job.failure);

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
          {read?.parser && <PageCredit info={read.parser.info} />}
        </>
      )}
    </Outcome>
  );
}
