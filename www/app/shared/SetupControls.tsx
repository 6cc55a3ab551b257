import type { ComponentChildren } from "preact";
import type { ModelInfo, ModelName, SearchSettings } from "../../lib/index.js";
import { modelNames } from "../../lib/locations.js";
import { inputFormats, MOST_BEAM, policies } from "../state/address.js";
import { paramsOf, type Search, type Side, useSetup } from "../state/setup.js";
import type { Route } from "../state/useRoute.js";
import { useStrings } from "../strings/index.js";
import { NumberField, SelectField } from "./fields.js";

interface Props {
  route: Route;
  side?: Side;
  /** The model in use, once it is loaded. */
  info: ModelInfo | undefined;
  /** The search in use, where that is not simply the model's default. */
  defaults?: Search;
  /** More fields, shown after the model. */
  children?: ComponentChildren;
}

/** The choice of model, and its search settings folded away. */
export function SetupControls(props: Props): ComponentChildren {
  const { route, side = "", info, defaults, children } = props;
  const t = useStrings();
  const { model, search } = useSetup(route.params, side);
  const change = (changes: Search & { model?: ModelName }): void =>
    route.update({ ...paramsOf(changes, side), step: undefined });
  const changed = Object.values(search).some((value) => value !== undefined);
  const detected = !model && modelNames.find((name) => name === info?.name);
  const automatic = detected ? t.detected(t.models[detected]) : t.automatic;
  const unset = { beam: undefined, policy: undefined, gap: undefined, merge: undefined };

  return (
    <div class="controls">
      <SelectField
        label={t.model}
        value={model}
        options={[
          [undefined, side ? t.sameModel : automatic],
          ...modelNames.map((name) => [name, t.models[name]] as const),
        ]}
        onChange={(model) => change({ model, merge: undefined })}
      />
      {children}
      <details class="settings">
        <summary>
          {t.settings}
          {changed && ` (${t.changed})`}
        </summary>
        <div class="controls">
          <SearchFields
            search={search}
            used={info && searchUsed(info, changed ? search : (defaults ?? {}))}
            canMerge={!info || info.system === "arc-standard" || info.system === "top-down"}
            onChange={change}
          />
          {!side && (
            <SelectField
              label={t.input}
              value={route.params.input ?? "text"}
              options={inputFormats.map((format) => [format, t.inputs[format]])}
              onChange={(input) => route.update({ input, step: undefined })}
            />
          )}
          <button type="button" aria-disabled={!changed} onClick={() => change(unset)}>
            {t.reset}
          </button>
        </div>
      </details>
    </div>
  );
}

type SearchUsed = Omit<SearchSettings, "gap"> & { gap?: number };

/** What the parser makes of these settings: a width alone is a count, a gap alone a gap. */
export function searchUsed({ search: own }: ModelInfo, search: Search): SearchUsed {
  const ofGap = own.policy === "count" ? "gap" : own.policy;
  const ofBeam = search.beam === undefined ? own.policy : "count";
  const policy = search.policy ?? (search.gap === undefined ? ofBeam : ofGap);
  return {
    beam: search.beam ?? own.beam,
    policy,
    gap: search.gap ?? (policy === own.policy ? own.gap : undefined),
    merge: search.merge ?? own.merge,
  };
}

interface SearchProps {
  search: Search;
  used: SearchUsed | undefined;
  canMerge: boolean;
  onChange: (changes: Search) => void;
}

function SearchFields({ search, used, canMerge, onChange }: SearchProps): ComponentChildren {
  const t = useStrings();
  const policy = search.policy ?? used?.policy ?? "count";
  const merge = search.merge ?? used?.merge ?? false;
  return (
    <>
      <NumberField
        label={t.beam}
        value={search.beam}
        placeholder={used ? String(used.beam) : t.byDefault}
        least={1}
        most={MOST_BEAM}
        onChange={(beam) => onChange({ beam })}
      />
      <SelectField
        label={t.policy}
        value={policy}
        options={policies.map((name) => [name, t.policies[name]])}
        onChange={(policy) => onChange({ policy, gap: undefined })}
      />
      {policy !== "count" && (
        <NumberField
          label={policy === "norm" ? t.gapMultiple : t.gap}
          value={search.gap}
          placeholder={used?.gap === undefined ? t.byDefault : `${+used.gap.toPrecision(3)}`}
          least={0}
          onChange={(gap) => onChange({ policy, gap })}
        />
      )}
      <label class="check">
        <input
          type="checkbox"
          checked={merge}
          disabled={!canMerge && !merge}
          onChange={(event) => onChange({ merge: event.currentTarget.checked })}
        />
        {t.merge}
      </label>
    </>
  );
}
