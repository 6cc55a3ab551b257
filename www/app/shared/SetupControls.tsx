import type { ComponentChildren } from "preact";
import type { ModelInfo } from "../../lib/index.js";
import { modelNames } from "../../lib/locations.js";
import { NumberField, SelectField } from "../../ui/controls/fields.js";
import { isNetwork, type ModelChoice, modelsByLanguage } from "../../ui/models.js";
import { policiesFor, type Search, searchUsed, useSetup } from "../../ui/parsing/setup.js";
import { inputFormats, MOST_BEAM } from "../../ui/settings.js";
import type { Route } from "../state/router.js";
import { type ParserSettings, paramsOf, type Side, settingsOf } from "../state/sides.js";
import { useStrings } from "../strings/index.js";
import { modelOption } from "./modelOption.js";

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
  const { model, search } = useSetup(settingsOf(route.params, side));
  const change = (changes: ParserSettings): void =>
    route.update({ ...paramsOf(changes, side), step: undefined });
  const changed = Object.values(search).some((value) => value !== undefined);
  const inUse = modelNames.find((name) => name === info?.name);
  const automatic = inUse && modelsByLanguage(model) ? t.detected(t.models[inUse]) : t.automatic;
  const unset = { beam: undefined, policy: undefined, gap: undefined, merge: undefined };

  return (
    <div class="controls">
      <SelectField<ModelChoice | undefined>
        label={t.model}
        value={model}
        options={[
          [undefined, side ? t.sameModel : model ? t.automatic : automatic],
          // Only a link makes this choice.
          ...(model === "linear" ? [[model, automatic] as const] : []),
          ...modelNames.map((name) => modelOption(name, t)),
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
            info={info}
            defaults={changed ? undefined : defaults}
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
          {info && isNetwork(info) && (
            <p class="aside scale-note">
              {t.networkScores} {t.networkGap}
            </p>
          )}
        </div>
      </details>
    </div>
  );
}

interface SearchProps {
  search: Search;
  info: ModelInfo | undefined;
  defaults: Search | undefined;
  onChange: (changes: Search) => void;
}

function SearchFields({ search, info, defaults, onChange }: SearchProps): ComponentChildren {
  const t = useStrings();
  const used = info && searchUsed(info, defaults ?? search);
  const canMerge = !info || ["arc-standard", "top-down", "joint"].includes(info.system);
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
        options={policiesFor(info, policy).map((name) => [name, t.policies[name]])}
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
