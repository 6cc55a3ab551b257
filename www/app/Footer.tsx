import type { ComponentChildren } from "preact";
import { modelNames } from "../lib/locations.js";
import type { Offline } from "./offline/useOffline.js";
import { useStrings } from "./strings/index.js";

export function Footer({ offline }: { offline: Offline }): ComponentChildren {
  const t = useStrings();
  const { kept, saving, failed, saveAll } = offline;
  return (
    <footer>
      <p>{t.privacy}</p>
      {kept && (
        <p class="offline">
          <span aria-live="polite">
            {t.offline(kept.length, modelNames.length)} {failed && t.saveFailed}
          </span>
          {kept.length < modelNames.length && (
            <button type="button" aria-disabled={saving} onClick={saving ? undefined : saveAll}>
              {saving ? t.saving : t.saveAll}
            </button>
          )}
        </p>
      )}
    </footer>
  );
}
