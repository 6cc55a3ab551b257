import type { ComponentChildren } from "preact";

interface Props {
  label: string;
  multiple?: boolean;
  onFile: (file: File) => void;
  /** Another way to ask for the file, in place of the usual dialog. */
  onOpen?: () => void;
}

export function FilePicker({ label, multiple, onFile, onOpen }: Props): ComponentChildren {
  const take = (input: HTMLInputElement): void => {
    for (const file of [...(input.files ?? [])]) onFile(file);
    // The same file can then be chosen again.
    input.value = "";
  };
  const open = (event: Event): void => {
    event.preventDefault();
    onOpen?.();
  };
  return (
    <label class="file-picker">
      <input
        class="unseen"
        type="file"
        multiple={multiple}
        onClick={onOpen && open}
        onChange={(event) => take(event.currentTarget)}
      />
      {label}
    </label>
  );
}
