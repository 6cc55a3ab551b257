import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { coreWorker } from "../../lib/coreWorker.js";
import { Notice } from "../../ui/controls/Notice.js";
import { useStrings } from "../strings/index.js";

/** Restarts the parser's worker when it dies, and says so. */
export function RestartNotice(): ComponentChildren {
  const t = useStrings();
  const [shown, setShown] = useState(false);
  useEffect(() => {
    const restart = (): void => {
      setShown(true);
      // If this fails, the next job tries again and tells why.
      coreWorker.start().catch(() => {});
    };
    coreWorker.stopListeners.add(restart);
    return () => coreWorker.stopListeners.delete(restart);
  }, []);
  return (
    shown && (
      <Notice>
        {t.restarted}
        <button type="button" onClick={() => setShown(false)}>
          {t.dismiss}
        </button>
      </Notice>
    )
  );
}
