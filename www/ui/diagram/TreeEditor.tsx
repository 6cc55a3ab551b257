import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Sentence, Word } from "../../lib/index.js";
import { SelectField } from "../controls/fields.js";
import { useStrings } from "../strings/index.js";
import { ArcDiagram, type ArcDiagramProps } from "./ArcDiagram.js";
import { classes } from "./classes.js";
import { DiagramFrame } from "./DiagramFrame.js";
import { reattached } from "./reattach.js";
import { filled, treeOf } from "./typeset.js";
import { useTypeset } from "./useTypeset.js";
import { useWordDrag } from "./useWordDrag.js";
import { distinctForm } from "./words.js";

type Column = "deprel" | "upos";

interface Props {
  sentence: Sentence;
  onChange: (words: Word[]) => void;
}

/** Corrects arcs, labels and tags, with the gestures and keys of Annotate. */
export function TreeEditor({ sentence, onChange }: Props): ComponentChildren {
  const t = useStrings();
  const { words } = sentence;
  const box = useRef<HTMLDivElement>(null);
  const tree = useMemo(() => treeOf(sentence), [sentence]);
  const { layout, onRoom } = useTypeset(tree);
  const [selected, select] = useState(1);
  const [awaitingHead, setAwaitingHead] = useState<number>();
  const [focused, setFocused] = useState<{ target: string }>();
  const word = words[selected - 1] ?? (words[0] as Word);

  useLayoutEffect(() => {
    if (focused) box.current?.querySelector<HTMLElement>(focused.target)?.focus();
  }, [focused]);

  const attach = (id: number, head: number): void => {
    setAwaitingHead(undefined);
    select(id);
    if (head !== id) onChange(reattached(words, id, head));
  };
  const { drag, startDrag, wasDragged, thread } = useWordDrag(attach);
  const focus = (id: number, column?: Column): void => {
    if (!words[id - 1]) return;
    select(id);
    setFocused({ target: column ? `[name=${column}]` : `[data-word="${id}"]` });
  };
  const pick = (id: number): void =>
    awaitingHead ? attach(awaitingHead, id) : setAwaitingHead(id);

  const onKeyDown = (event: KeyboardEvent, id: number): void => {
    const onwards = tree.rightToLeft ? -1 : 1;
    const act = {
      arrowleft: () => focus(id - onwards),
      arrowright: () => focus(id + onwards),
      enter: () => pick(id),
      " ": () => pick(id),
      escape: () => setAwaitingHead(undefined),
      r: () => attach(id, 0),
      l: () => focus(id, "deprel"),
      t: () => focus(id, "upos"),
    }[event.key.toLowerCase()];
    if (!act || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    act();
  };
  const wordAttributes: ArcDiagramProps["wordAttributes"] = ({ id, form, tag }) => ({
    class: classes({
      active: id === word.id,
      "awaiting-head": id === (drag?.word ?? awaitingHead),
      target: id === drag?.over,
    }),
    role: "button",
    "aria-label": `${id} ${form} ${tag}`,
    "aria-pressed": id === awaitingHead,
    tabindex: id === word.id ? 0 : -1,
    onPointerDown: (event) => startDrag(event, id),
    onClick: ({ target }) => {
      if (wasDragged()) return;
      if (awaitingHead) pick(id);
      else focus(id, (target as Element).matches(".tag") ? "upos" : undefined);
    },
    onKeyDown: (event) => onKeyDown(event, id),
  });
  const onArcClick = ({ target }: MouseEvent): void => {
    const arc = (target as Element).closest<SVGElement>("[data-dependent]");
    if (arc) focus(Number(arc.dataset.dependent), "deprel");
  };
  const field = (column: Column, label: string, known: object): ComponentChildren => (
    <ValueField
      key={`${word.id} ${word[column]}`}
      name={column}
      label={label}
      value={filled(word[column])}
      suggestions={[...Object.keys(known), ...words.map((other) => filled(other[column]))]}
      onCommit={(value) => onChange(words.with(word.id - 1, { ...word, [column]: value || "_" }))}
      onDone={() => focus(word.id)}
    />
  );
  const heads = [0, ...words.map(({ id }) => id)].filter((id) => id !== word.id);

  return (
    <div class="tree-editor own-keys" ref={box}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: the arcs' clicks arrive here */}
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: L does the same */}
      <div class={awaitingHead || drag ? "canvas choosing" : "canvas"} onClick={onArcClick}>
        <DiagramFrame width={layout.width} onRoom={onRoom}>
          <ArcDiagram
            layout={layout}
            name={t.diagram(sentence.text)}
            showIds
            wordAttributes={wordAttributes}
            arcClass={({ dependent }) => (dependent === word.id ? "chosen" : "")}
          />
        </DiagramFrame>
        {thread}
      </div>
      <div class="controls">
        <bdi class="chosen-word">{word.form}</bdi>
        <SelectField
          label={t.fields.head}
          value={word.head}
          options={heads.map((id) => [id, distinctForm(sentence, id)])}
          onChange={(head) => attach(word.id, head ?? 0)}
        />
        {field("deprel", t.arcLabel, t.labelGlosses)}
        {field("upos", t.tag, t.tagGlosses)}
        <button
          type="button"
          data-root
          aria-disabled={word.head === 0}
          onClick={() => attach(word.id, 0)}
        >
          {t.makeRoot}
        </button>
      </div>
      <p class="aside">{t.howToCorrect}</p>
    </div>
  );
}

interface FieldProps {
  name: string;
  label: string;
  value: string;
  suggestions: string[];
  onCommit: (value: string) => void;
  /** Enter has ended the typing. */
  onDone: () => void;
}

/** Takes any value without spaces, so that a textbook's labels stay as they are. */
function ValueField({
  name,
  label,
  value,
  suggestions,
  onCommit,
  onDone,
}: FieldProps): ComponentChildren {
  const id = useId();
  const commit = (input: HTMLInputElement): void => {
    const typed = input.value.trim().replace(/\s+/g, "_");
    if (typed !== value) onCommit(typed);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    commit(event.currentTarget as HTMLInputElement);
    onDone();
  };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        name={name}
        type="text"
        size={10}
        list={`${id}-list`}
        defaultValue={value}
        autocomplete="off"
        autocapitalize="off"
        onFocus={({ currentTarget }) => currentTarget.select()}
        onChange={({ currentTarget }) => commit(currentTarget)}
        onKeyDown={onKeyDown}
      />
      <datalist id={`${id}-list`}>
        {[...new Set(suggestions)].map((known) => known && <option key={known} value={known} />)}
      </datalist>
    </div>
  );
}
