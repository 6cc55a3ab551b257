import type { ComponentChildren } from "preact";
import { SelectField } from "../shared/fields.js";
import { Notice } from "../shared/Notice.js";
import { Credit, creditOf, Outcome } from "../shared/Outcome.js";
import { TextInput } from "../shared/TextInput.js";
import { panels, systems } from "../state/address.js";
import { hasTrees } from "../state/input.js";
import type { Route } from "../state/useRoute.js";
import { useStrings } from "../strings/index.js";
import { ExportPanel } from "./ExportPanel.js";
import { SourceControls } from "./SourceControls.js";
import { Stepper } from "./Stepper.js";
import { useWatched } from "./useWatched.js";

/** A model's search, or an oracle, step by step. */
export function WatchMode({ route }: { route: Route }): ComponentChildren {
  const t = useStrings();
  const { text, params, update } = route;
  const given = hasTrees(text);
  const { job, read, oracle } = useWatched(route);
  const followed = params.follow;
  const oracles = systems.map((system) => [system, t.oracleOf(t.systems[system])] as const);
  const step = params.step ?? 0;
  const info = read?.parser?.info;

  return (
    <>
      <TextInput route={route} />
      <SourceControls route={route} read={read}>
        <SelectField
          label={t.moves}
          value={oracle}
          options={given ? oracles : [[undefined, t.modelSearch], ...oracles]}
          onChange={(oracle) => update({ oracle, step: undefined })}
        />
      </SourceControls>
      <Outcome job={job}>
        {(watched) => {
          const total = (watched.lineage ?? watched.trace).steps.length;
          return (
            <>
              {!job.busy && step > total && <Notice>{t.noSuchStep(step, total)}</Notice>}
              {!job.busy && followed && !watched.lineage && (
                <Notice>{t.badLink(`follow=${followed}`)}</Notice>
              )}
              <Stepper
                route={route}
                panels={panels}
                hasTable
                exports={(trace, state) => (
                  <ExportPanel
                    route={route}
                    trace={trace}
                    state={state}
                    credit={creditOf(info, t)}
                  />
                )}
                {...watched}
              />
              <Credit infos={[info]} />
            </>
          );
        }}
      </Outcome>
    </>
  );
}
