import type { ComponentChildren, FunctionComponent } from "preact";
import { Switcher } from "../../ui/controls/Switcher.js";
import { type CompareMode, compareModes } from "../state/address.js";
import type { Route } from "../state/router.js";
import { type Strings, useStrings } from "../strings/index.js";
import { MeaningMode } from "./meaning/MeaningMode.js";
import { ParsersMode } from "./ParsersMode.js";
import { SchemasMode } from "./schemas/SchemasMode.js";
import { WordsMode } from "./words/WordsMode.js";

interface Mode {
  label: (t: Strings) => string;
  Body: FunctionComponent<{ route: Route }>;
}

/** A row for each name in `compareModes`. */
const table: Record<CompareMode, Mode> = {
  parsers: { label: (t) => t.parsersMode, Body: ParsersMode },
  schemas: { label: (t) => t.schemas.mode, Body: SchemasMode },
  words: { label: (t) => t.vectors.mode, Body: WordsMode },
  meaning: { label: (t) => t.meaning.mode, Body: MeaningMode },
};

export function CompareView({ route }: { route: Route }): ComponentChildren {
  const t = useStrings();
  const [first] = compareModes;
  const mode = compareModes.find((name) => name === route.params.mode) ?? first;
  const { Body } = table[mode];
  const open = (mode: CompareMode): void =>
    route.open("compare", { ...route.params, mode: mode === first ? undefined : mode });
  return (
    <>
      <div class="controls modes">
        <Switcher
          label={t.mode}
          kind="segments"
          value={mode}
          options={compareModes.map((name) => [name, table[name].label(t)])}
          onChange={open}
        />
      </div>
      <Body route={route} />
    </>
  );
}
