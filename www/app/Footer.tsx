import type { ComponentChildren } from "preact";
import { modelNames } from "../lib/locations.js";
import { offline } from "./offline/offline.js";
import { useStore } from "./state/Store.js";
import { useStrings } from "./strings/index.js";

export function Footer(): ComponentChildren {
  const t = useStrings();
  const { kept, progress } = useStore(offline);
  const saving = progress === "saving";
  const saveAll = (): Promise<void> => offline.saveAll();
  return (
    <footer>
      <p>{t.privacy}</p>
      {kept && (
        <p class="offline">
          <span aria-live="polite">
            {t.offline(kept.length, modelNames.length)} {progress === "failed" && t.saveFailed}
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
