import type { ComponentChildren } from "preact";

interface Props {
  label: string;
  checked: boolean | undefined;
  /** Undefined stands for off, which a link then leaves out. */
  onChange: (checked: true | undefined) => void;
}

export function Check({ label, checked = false, onChange }: Props): ComponentChildren {
  return (
    <label class="check">
      <input type="checkbox" checked={checked} onChange={() => onChange(!checked || undefined)} />
      {label}
    </label>
  );
}
