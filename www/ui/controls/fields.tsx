import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { useStrings } from "../strings/index.js";

/** Neighbours that have the same heading are listed under it. */
export type Option<Value> = readonly [value: Value, label: string, heading?: string];

interface SelectProps<Value> {
  label: string;
  value: Value;
  options: Option<Value>[];
  onChange: (value: Value) => void;
}

function runsOf<Value>(options: Option<Value>[]): { heading?: string; run: Option<Value>[] }[] {
  const starts = options.flatMap(([, , heading], at) =>
    at > 0 && heading === options[at - 1]?.[2] ? [] : at,
  );
  return starts.map((start, index) => ({
    heading: options[start]?.[2],
    run: options.slice(start, starts[index + 1]),
  }));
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
        {runsOf(options).map(({ heading, run }) => {
          const items = run.map(([option, text]) => (
            <option key={option} value={String(option ?? "")}>
              {text}
            </option>
          ));
          return heading ? (
            <optgroup key={heading} label={heading}>
              {items}
            </optgroup>
          ) : (
            items
          );
        })}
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
