import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isConllu, isTypedTree } from "../parsing/input.js";
import type { ViewState } from "../settings.js";
import { useStrings } from "../strings/index.js";

interface Props extends Pick<ViewState, "text" | "update"> {
  label?: string;
}

/** Reports the text as it is typed, but not in the middle of an input method's composition. */
export function TextBox({ text, update, label }: Props): ComponentChildren {
  const t = useStrings();
  const box = useRef<HTMLTextAreaElement>(null);
  const isTree = isConllu(text) || isTypedTree(text);
  const composing = useRef(false);

  // The box is written to only when the text changes elsewhere: a write would end a composition.
  useLayoutEffect(() => {
    if (box.current && !composing.current && box.current.value !== text) box.current.value = text;
  }, [text]);

  useLayoutEffect(() => {
    const element = box.current as HTMLTextAreaElement;
    const listening = new AbortController();
    const on = (type: string, listener: () => void): void =>
      element.addEventListener(type, listener, listening);
    const commit = (): void => {
      if (!composing.current) update({ text: element.value, step: undefined });
    };
    on("input", commit);
    on("compositionstart", () => {
      composing.current = true;
    });
    on("compositionend", () => {
      composing.current = false;
      commit();
    });
    return () => listening.abort();
  }, [update]);

  return (
    <textarea
      ref={box}
      class={isTree ? "conllu" : undefined}
      rows={2}
      dir={isTree ? "ltr" : "auto"}
      aria-label={label ?? t.text}
      placeholder={t.placeholder}
      spellcheck={false}
    />
  );
}
