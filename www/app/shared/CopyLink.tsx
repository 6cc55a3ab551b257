import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { type Params, type View, writeAddress } from "../state/address.js";
import { useStrings } from "../strings/index.js";

interface Props {
  view: View;
  params: Params;
  children: ComponentChildren;
}

export function CopyLink({ view, params, children }: Props): ComponentChildren {
  const address = new URL(writeAddress(view, params), location.href).href;
  return <CopyText text={address}>{children}</CopyText>;
}

/** Copies a text, or shows it to be selected where the browser refuses. */
export function CopyText({
  text,
  children,
}: {
  text: string;
  children: ComponentChildren;
}): ComponentChildren {
  const t = useStrings();
  const [tried, setTried] = useState<{ text: string; copied: boolean }>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setTried({ text, copied: true });
    } catch {
      setTried({ text, copied: false });
    }
  };
  const outcome = tried?.text === text ? tried : undefined;
  return (
    <span class="copy-link">
      <button type="button" onClick={copy}>
        {children}
      </button>
      <span class="aside" role="status">
        {outcome && (outcome.copied ? t.copied : <code>{text}</code>)}
      </span>
    </span>
  );
}
