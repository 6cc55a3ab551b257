import type { ComponentChildren } from "preact";

export function Notice({ children }: { children: ComponentChildren }): ComponentChildren {
  return (
    <div class="notice" role="alert">
      {children}
    </div>
  );
}
