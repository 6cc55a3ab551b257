import type { ComponentChildren } from "preact";
import { SelectField } from "../../ui/controls/fields.js";
import { LanguageWarning } from "../../ui/controls/LanguageWarning.js";
import { Notice } from "../../ui/controls/Notice.js";
import { Credit, creditOf, Outcome } from "../../ui/controls/Outcome.js";
import { hasTrees } from "../../ui/parsing/input.js";
import { panels, systems } from "../../ui/settings.js";
import { Stepper } from "../../ui/stepper/Stepper.js";
import { stepMayDiffer } from "../../ui/stepper/stepModel.js";
import { useTrace } from "../../ui/stepper/useTrace.js";
import { TextInput } from "../shared/TextInput.js";
import type { Route } from "../state/router.js";
import { useStrings } from "../strings/index.js";
import { ExportPanel } from "./ExportPanel.js";
import { SourceControls } from "./SourceControls.js";

/** A model's search, or an oracle, step by step. */
export function WatchMode({ route }: { route: Route }): ComponentChildren {
  const t = useStrings();
  const { text, params, update } = route;
  const given = hasTrees(text);
  const { job, read, oracle } = useTrace(route);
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
        {(shown) => {
          const total = (shown.lineage ?? shown.trace).steps.length;
          return (
            <>
              <LanguageWarning source={read} />
              {!job.busy && stepMayDiffer(params, info) && <Notice>{t.stepMayDiffer}</Notice>}
              {!job.busy && step > total && <Notice>{t.noSuchStep(step, total)}</Notice>}
              {!job.busy && followed && !shown.lineage && (
                <Notice>{t.badLink(`follow=${followed}`)}</Notice>
              )}
              <Stepper
                viewState={route}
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
                {...shown}
              />
              <Credit infos={[info]} />
            </>
          );
        }}
      </Outcome>
    </>
  );
}
