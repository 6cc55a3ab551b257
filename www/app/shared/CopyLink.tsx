import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { type Params, type View, writeAddress } from "../state/address.js";
import { useStrings } from "../strings/index.js";

interface Props {
  view: View;
  params: Params;
  children: ComponentChildren;
}

/** Copies a link, or shows it to be selected where the browser refuses. */
export function CopyLink({ view, params, children }: Props): ComponentChildren {
  const t = useStrings();
  const link = new URL(writeAddress(view, params), location.href).href;
  const [tried, setTried] = useState<{ link: string; copied: boolean }>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      setTried({ link, copied: true });
    } catch {
      setTried({ link, copied: false });
    }
  };
  const outcome = tried?.link === link ? tried : undefined;
  return (
    <span class="copy-link">
      <button type="button" onClick={copy}>
        {children}
      </button>
      <span class="aside" role="status">
        {outcome && (outcome.copied ? t.copied : <code>{link}</code>)}
      </span>
    </span>
  );
}
