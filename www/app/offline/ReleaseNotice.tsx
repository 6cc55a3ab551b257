import type { ComponentChildren } from "preact";
import { Notice } from "../../ui/controls/Notice.js";
import { useStore } from "../state/Store.js";
import { useStrings } from "../strings/index.js";
import { offline } from "./offline.js";

/** Offers a newer release of the site, once it has been fetched. */
export function ReleaseNotice(): ComponentChildren {
  const t = useStrings();
  useStore(offline);
  if (!offline.waiting) return null;
  return (
    <Notice>
      {t.newRelease}
      <button type="button" onClick={() => offline.renew()}>
        {t.renew}
      </button>
    </Notice>
  );
}
