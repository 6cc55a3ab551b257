import type { ComponentChildren } from "preact";

interface Props {
  /** For a caution about a result, which should not interrupt. */
  quiet?: boolean;
  children: ComponentChildren;
}

export function Notice({ quiet, children }: Props): ComponentChildren {
  return (
    <div class={quiet ? "notice caution" : "notice"} role={quiet ? "status" : "alert"}>
      {children}
    </div>
  );
}
