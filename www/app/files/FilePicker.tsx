import type { ComponentChildren } from "preact";

interface Props {
  label: string;
  onFile: (file: File) => void;
}

export function FilePicker({ label, onFile }: Props): ComponentChildren {
  const take = (input: HTMLInputElement): void => {
    const file = input.files?.[0];
    if (file) onFile(file);
    // The same file can then be chosen again.
    input.value = "";
  };
  return (
    <label class="file-picker">
      <input class="unseen" type="file" onChange={(event) => take(event.currentTarget)} />
      {label}
    </label>
  );
}
