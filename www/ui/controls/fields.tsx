import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { useStrings } from "../strings/index.js";

interface SelectProps<Value> {
  label: string;
  value: Value;
  options: (readonly [value: Value, label: string])[];
  onChange: (value: Value) => void;
}

export function SelectField<Value>(props: SelectProps<Value>): ComponentChildren {
  const { label, value, options, onChange } = props;
  const id = useId();
  const choose = (index: number): void => {
    const option = options[index];
    if (option) onChange(option[0]);
  };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select
        id={id}
        value={String(value ?? "")}
        onChange={(event) => choose(event.currentTarget.selectedIndex)}
      >
        {options.map(([option, text]) => (
          <option key={option} value={String(option ?? "")}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

interface NumberProps {
  label: string;
  value: number | undefined;
  placeholder: string;
  least: number;
  /** With an upper limit the number is whole. */
  most?: number;
  onChange: (value: number | undefined) => void;
}

/** Reports only valid numbers, and leaves a half-typed one alone. */
export function NumberField(props: NumberProps): ComponentChildren {
  const { label, value, placeholder, least, most, onChange } = props;
  const t = useStrings();
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [valid, setValid] = useState(true);

  useLayoutEffect(() => {
    if (input.current && input.current.valueAsNumber !== value) {
      input.current.value = String(value ?? "");
    }
    setValid(true);
  }, [value]);

  const read = ({ validity, value, valueAsNumber }: HTMLInputElement): void => {
    setValid(validity.valid);
    if (validity.valid) onChange(value === "" ? undefined : valueAsNumber);
  };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        ref={input}
        type="number"
        min={least}
        max={most}
        step={most ? 1 : "any"}
        placeholder={placeholder}
        aria-invalid={!valid}
        onInput={(event) => read(event.currentTarget)}
      />
      {!valid && <small role="alert">{t.range(least, most)}</small>}
    </div>
  );
}
