import type { ComponentChildren } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Vocabulary } from "../../../../pkg/annotate.js";
import { labelGloss, tagGloss } from "../../../ui/diagram/glossary.js";
import { useStrings } from "../../strings/index.js";
import { typing } from "../work/typing.js";

type Listed = keyof Vocabulary;

/** A value with more letters than this may not fit its column. */
const LONG = 10;

interface Props {
  label: string;
  value: string;
  /** The list that suggests values, and those that complete what is typed. */
  list?: Listed;
  completions?: string[];
  class?: string;
  id?: string;
  placeholder?: string;
  invalid?: boolean;
  /** With it, a box of several lines. */
  rows?: number;
  onCommit: (value: string) => unknown;
  /** Enter or Escape has ended the typing. */
  onDone?: (key: string) => void;
}

/** A field that reports its value when the typing ends. Until then, nothing else writes to it. */
export function Cell(props: Props): ComponentChildren {
  const { label, value, list, completions, id, invalid, rows, onCommit, onDone } = props;
  const field = useRef<HTMLInputElement & HTMLTextAreaElement>(null);
  const latest = useRef(value);

  useLayoutEffect(() => () => typing.end(field), []);

  useLayoutEffect(() => {
    latest.current = value;
    const element = field.current;
    if (!element || typing.has(field) || element.value === value) return;
    element.value = value;
    if (!rows && element === document.activeElement) element.select();
  }, [value, rows]);

  const reset = (): void => {
    if (field.current && !typing.has(field)) field.current.value = latest.current;
  };
  const commit = async (): Promise<void> => {
    if (!typing.has(field) || !field.current) return;
    typing.end(field);
    const accepted = await onCommit(field.current.value);
    // Many lines that were refused stay, to be mended. One value goes back to what it is.
    if (rows && accepted === false && field.current) typing.begin(field);
    else requestAnimationFrame(reset);
  };
  const onInput = (event: InputEvent): void => {
    typing.begin(field);
    if (event.inputType === "insertText" && !event.isComposing && completions) {
      complete(event.currentTarget as HTMLInputElement, completions, list === "upos");
    }
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, isComposing, ctrlKey, metaKey } = event;
    if (isComposing || (key !== "Escape" && (key !== "Enter" || (rows && !ctrlKey && !metaKey))))
      return;
    event.preventDefault();
    if (key === "Escape") {
      typing.end(field);
      reset();
    }
    commit();
    onDone?.(key);
  };
  const shared = {
    ref: field,
    id,
    class: props.class,
    placeholder: props.placeholder,
    spellcheck: false,
    autocapitalize: "off",
    "aria-label": label,
    "aria-invalid": invalid || undefined,
    onBeforeInput: refuseUndoFromElsewhere,
    onInput,
    onKeyDown,
    onChange: commit,
    onBlur: commit,
  } as const;
  if (rows) return <textarea {...shared} rows={rows} wrap="off" />;
  return (
    <input
      {...shared}
      dir="auto"
      title={value.length > LONG ? value : undefined}
      list={list && `annotate-${list}`}
      autocomplete="off"
      onFocus={(event) => event.currentTarget.select()}
    />
  );
}

/** Chrome has one undo history for all fields, so Ctrl+Z in one can reach back into another. */
function refuseUndoFromElsewhere(event: InputEvent): void {
  const isElsewhere = event.currentTarget !== document.activeElement;
  if (event.inputType.startsWith("history") && isElsewhere) event.preventDefault();
}

/** Fills in the shortest value that starts with the text, selected so that typing replaces it. */
function complete(input: HTMLInputElement, values: string[], inCapitals: boolean): void {
  const typed = inCapitals ? input.value.toUpperCase() : input.value;
  if (input.selectionStart !== typed.length || !typed) return;
  const [found] = values
    .filter((each) => each.startsWith(typed))
    .sort((a, b) => a.length - b.length);
  if (found === undefined) return;
  input.value = found;
  input.setSelectionRange(typed.length, found.length);
}

/** The lists that the fields suggest from. */
export function Suggestions({ vocabulary }: { vocabulary: Vocabulary }): ComponentChildren {
  const t = useStrings();
  return useMemo(() => {
    const glosses: Record<string, typeof tagGloss> = { upos: tagGloss, deprel: labelGloss };
    return Object.entries(vocabulary).map(([list, values]: [string, string[]]) => (
      <datalist key={list} id={`annotate-${list}`}>
        {values.map((value) => (
          <option key={value} value={value} label={glosses[list]?.(value, t)} />
        ))}
      </datalist>
    ));
  }, [vocabulary, t]);
}
