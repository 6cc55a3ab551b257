import type { ComponentChildren } from "preact";
import { type Option, SelectField } from "../../ui/controls/fields.js";
import { LanguageWarning } from "../../ui/controls/LanguageWarning.js";
import { Notice } from "../../ui/controls/Notice.js";
import { Credit, creditOf, Outcome } from "../../ui/controls/Outcome.js";
import { panels, plainSystems, systems } from "../../ui/settings.js";
import { Stepper } from "../../ui/stepper/Stepper.js";
import { stepMayDiffer } from "../../ui/stepper/stepModel.js";
import { useTrace } from "../../ui/stepper/useTrace.js";
import { DrawingField } from "../shared/DrawingField.js";
import { TextInput } from "../shared/TextInput.js";
import { useCorrecting } from "../shared/useCorrecting.js";
import type { Params } from "../state/address.js";
import type { Route } from "../state/router.js";
import { useStrings } from "../strings/index.js";
import { ExportPanel } from "./ExportPanel.js";
import { fitsScreen } from "./fitsScreen.js";
import { SourceControls } from "./SourceControls.js";

/** A model's search, or an oracle, step by step. */
export function WatchMode({ route }: { route: Route }): ComponentChildren {
  const t = useStrings();
  const { params, update } = route;
  const { job, read, oracle, index, isGiven } = useTrace(route);
  const { buttons, editor } = useCorrecting(route, read?.sentences ?? [], index);
  const followed = params.follow;
  const oracles = systems.map((system) => [system, t.oracleOf(t.systems[system])] as const);
  const widths = read?.parser ? [...new Set([1, 2, 4, 8, 16, 32, Number(params.beside) || 1])] : [];
  const besides: Option<Params["beside"]>[] = [
    [undefined, t.nothingBeside],
    ...oracles.filter(([system]) => plainSystems.includes(system)),
    ...widths.map((width) => [width, t.searchAt(width)] as const),
  ];
  const step = params.step ?? 0;
  const info = read?.parser?.info;

  return (
    <>
      <TextInput route={route} />
      <SourceControls route={route} read={read}>
        <SelectField
          label={t.moves}
          value={oracle}
          options={isGiven ? oracles : [[undefined, t.modelSearch], ...oracles]}
          onChange={(oracle) => update({ oracle, step: undefined })}
        />
        <SelectField
          label={t.beside}
          value={params.beside}
          options={besides}
          onChange={(beside) => update({ beside })}
        />
        <DrawingField route={route} />
        {buttons}
      </SourceControls>
      {editor}
      <Outcome job={job}>
        {(shown) => {
          const total = Math.max(
            (shown.lineage ?? shown.trace).steps.length,
            shown.second?.trace.steps.length ?? 0,
          );
          return (
            <>
              <LanguageWarning source={read} />
              {!job.busy && stepMayDiffer(params, info) && <Notice>{t.stepMayDiffer}</Notice>}
              {!job.busy && !editor && step > total && <Notice>{t.noSuchStep(step, total)}</Notice>}
              {!job.busy && followed && !shown.lineage && (
                <Notice>{t.badLink(`follow=${followed}`)}</Notice>
              )}
              <Stepper
                viewState={route}
                panels={panels}
                hasTable
                fitsScreen={fitsScreen(params)}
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
