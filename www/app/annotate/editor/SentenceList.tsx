import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Field } from "../../../../pkg/annotate.js";
import { SelectField } from "../../../ui/controls/fields.js";
import { useStore } from "../../state/Store.js";
import { Activity, Approved } from "../parts.js";
import { useAnnotateStrings } from "../strings/index.js";
import type { Session } from "../work/Session.js";

/** In rem. All rows are alike, so only those in sight need drawing. */
const ROW_HEIGHT = 3.25;
const ROWS_DRAWN = 30;
const ROWS_ABOVE = 6;
const TYPING_PAUSE = 150;

interface Props {
  session: Session;
  /** What stands under the list. */
  children: ComponentChildren;
}

function optionsOf<Name extends string>(names: Record<Name, string>): [Name, string][] {
  return Object.entries(names) as [Name, string][];
}

export function SentenceList({ session, children }: Props): ComponentChildren {
  const a = useAnnotateStrings();
  const { queue, rows } = session;
  const { query, field, filter, order } = queue.selection;
  const pause = useRef<number | undefined>(undefined);
  useStore(queue);

  const search = (query: string): void => {
    clearTimeout(pause.current);
    pause.current = window.setTimeout(() => queue.select({ query }), TYPING_PAUSE);
  };
  return (
    <section class="sentence-list" aria-label={a.sentences}>
      <Approved done={session.approved} total={rows.length} />
      <div class="finder">
        <input
          type="search"
          dir="auto"
          aria-label={a.search}
          placeholder={a.search}
          defaultValue={query}
          onInput={(event) => search(event.currentTarget.value)}
        />
        <SelectField<Field>
          label={a.searchIn}
          value={field}
          options={optionsOf(a.fields)}
          onChange={(field) => queue.select({ field })}
        />
        <SelectField
          label={a.show}
          value={filter}
          options={optionsOf(a.filters)}
          onChange={(filter) => queue.select({ filter })}
        />
        <SelectField
          label={a.order}
          value={order}
          options={optionsOf(a.orders)}
          onChange={(order) => queue.select({ order })}
        />
      </div>
      {queue.estimating !== undefined && <Activity label={a.estimating} share={queue.estimating} />}
      <p class="aside" role="status">
        {queue.places && a.listed(queue.length)}
      </p>
      <Rows session={session} />
      {children}
    </section>
  );
}

function Rows({ session }: { session: Session }): ComponentChildren {
  const a = useAnnotateStrings();
  const { queue, rows, at } = session;
  const box = useRef<HTMLDivElement>(null);
  const [scrolled, setScrolled] = useState(0);
  const { length, places } = queue;
  const rank = queue.rankOf(at);
  const rowHeight = (): number =>
    ROW_HEIGHT * Number.parseFloat(getComputedStyle(document.documentElement).fontSize);

  // biome-ignore lint/correctness/useExhaustiveDependencies: a new queue is shown from its start
  useLayoutEffect(() => box.current?.scrollTo(0, 0), [queue.selection, places === undefined]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: only going to a sentence scrolls to it
  useLayoutEffect(() => {
    if (!box.current || rank < 0) return;
    const { scrollTop, clientHeight } = box.current;
    const height = rowHeight();
    const least = (rank + 2) * height - clientHeight;
    box.current.scrollTop = Math.min(Math.max(scrollTop, least), (rank - 1) * height);
  }, [at, places === undefined]);

  const first = Math.max(0, Math.min(scrolled - ROWS_ABOVE, length - ROWS_DRAWN));
  const ranks = Array.from({ length: Math.min(ROWS_DRAWN, length) }, (_, index) => first + index);
  return (
    <div
      class="rows"
      ref={box}
      onScroll={(event) => setScrolled(Math.floor(event.currentTarget.scrollTop / rowHeight()))}
    >
      <ol style={{ height: `${length * ROW_HEIGHT}rem`, paddingTop: `${first * ROW_HEIGHT}rem` }}>
        {ranks.map((rank) => {
          const place = queue.placeAt(rank) as number;
          const row = rows[place];
          if (!row) return null;
          const doubt = queue.selection.order === "doubt" && queue.doubts.get(row);
          return (
            <li
              key={place}
              aria-posinset={rank + 1}
              aria-setsize={length}
              style={{ height: `${ROW_HEIGHT}rem` }}
            >
              <button type="button" aria-current={place === at} onClick={() => session.go(place)}>
                <small>
                  {place + 1}
                  {row.status !== "unmarked" && (
                    <span class={`mark ${row.status}`}>{a.statuses[row.status]}</span>
                  )}
                  {row.mistakes > 0 && <span class="mark faulty">{a.mistakes(row.mistakes)}</span>}
                  {row.disputes > 0 && <span class="mark faulty">{a.disputed(row.disputes)}</span>}
                  {row.unparsed && <span>{a.unparsed}</span>}
                  {doubt ? <span>{a.doubt(doubt)}</span> : null}
                </small>
                <span class="text" dir="auto">
                  {row.text.slice(0, 120)}
                </span>
              </button>
            </li>
          );
        })}
      </ol>
    </div>
  );
}
