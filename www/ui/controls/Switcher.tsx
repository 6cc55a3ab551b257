import type { ComponentChildren } from "preact";

interface Props<Value> {
  label: string;
  value: Value;
  options: readonly (readonly [value: Value, label: string])[];
  kind: "segments" | "tabs";
  onChange: (value: Value) => void;
}

/** A row of buttons of which one is pressed. */
export function Switcher<Value>(props: Props<Value>): ComponentChildren {
  const { label, value, options, kind, onChange } = props;
  return (
    <fieldset class={`switcher ${kind}`} aria-label={label}>
      {options.map(([option, text]) => (
        <button
          key={text}
          type="button"
          aria-pressed={option === value}
          onClick={() => onChange(option)}
        >
          {text}
        </button>
      ))}
    </fieldset>
  );
}
