import type { ComponentChildren } from "preact";
import { SelectField } from "../../ui/controls/fields.js";
import { drawings } from "../../ui/diagram/typeset.js";
import { drawingOf } from "../state/address.js";
import type { Route } from "../state/router.js";
import { useStrings } from "../strings/index.js";

export function DrawingField({ route }: { route: Route }): ComponentChildren {
  const t = useStrings();
  return (
    <SelectField
      label={t.drawing}
      value={drawingOf(route)}
      options={drawings.map((name) => [name, t.drawings[name]])}
      onChange={(drawing) => route.update({ drawing })}
    />
  );
}
