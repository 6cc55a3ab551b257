import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { Credit, Outcome } from "../app/shared/Outcome.js";
import { Stepper } from "../app/step/Stepper.js";
import { useWatched } from "../app/step/useWatched.js";
import { useFailureEvent, type ViewProps } from "./Embedded.js";

/** The site's exports link to the site, so they are not on offer. */
const PANELS = ["beam", "why", "glossary"] as const;

/** What <arc-stepper> shows. */
export function Steps({ scene, model, panels, emit }: ViewProps): ComponentChildren {
  const { job, read } = useWatched(scene, model);
  const sentence = job.value?.trace.sentence;
  const asked = panels.split(/[\s,]+/);

  useEffect(() => {
    if (sentence) emit("drawn", { sentences: [sentence] });
  }, [emit, sentence]);
  useFailureEvent(emit, job.failure?.message);

  return (
    <Outcome job={job}>
      {(watched) => (
        <>
          <Stepper
            route={scene}
            panels={PANELS.filter((name) => asked.includes(name))}
            hasTable={asked.includes("table")}
            {...watched}
          />
          {read?.parser && <Credit infos={[read.parser.info]} />}
        </>
      )}
    </Outcome>
  );
}
