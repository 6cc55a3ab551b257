import type { Field, Splice, Summary } from "../../../../pkg/annotate.js";
import { Store } from "../../state/Store.js";
import type { AnnotationWorker } from "./createWorker.js";

export const filters = {
  all: () => true,
  open: ({ status }) => status !== "approved",
  proposed: ({ status }) => status === "proposed",
  edited: ({ status }) => status === "edited",
  approved: ({ status }) => status === "approved",
  mistakes: ({ mistakes }) => mistakes > 0,
  unparsed: ({ unparsed }) => unparsed,
  disputed: ({ disputes }) => disputes > 0,
} satisfies Record<string, (row: Summary) => boolean>;

export interface Selection {
  query: string;
  field: Field;
  filter: keyof typeof filters;
  order: "document" | "doubt";
  /** The sentences that match a pattern, if one was searched for. */
  among?: number[];
}

const DOUBTS_ASKED = 200;

/**
 * The sentences to work through. They are chosen when the selection changes and then stay, so
 * that editing a sentence never takes it from under the annotator's hands.
 */
export class Queue extends Store {
  selection: Selection = { query: "", field: "any", filter: "all", order: "document" };
  /** The sentences' indices; nothing for all of them in order. */
  places?: number[];
  /** The share of sentences whose doubt has been estimated, while that goes on. */
  estimating?: number;
  /** How many of a sentence's proposed arcs are expected to be wrong. */
  doubts = new WeakMap<Summary, number>();

  constructor(
    private readonly worker: AnnotationWorker,
    private readonly rows: () => Summary[],
  ) {
    super();
  }

  get length(): number {
    return (this.places ?? this.rows()).length;
  }

  placeAt(rank: number): number | undefined {
    return this.places ? this.places[rank] : this.rows()[rank] && rank;
  }

  /** -1 if the sentence is not in the queue. */
  rankOf(at: number): number {
    return this.places ? this.places.indexOf(at) : at;
  }

  /** The next or the last sentence; from outside the queue, the next is its first. */
  after(at: number, by: 1 | -1): number | undefined {
    return this.placeAt(this.rankOf(at) + by);
  }

  async select(changes: Partial<Selection>): Promise<void> {
    const selection = { ...this.selection, ...changes };
    const { query, field, filter, order } = selection;
    [this.selection, this.estimating] = [selection, undefined];
    this.announce();
    if (order === "doubt") await this.estimateDoubts(selection);
    // A worker that has stopped finds nothing, and the session tells why.
    const found = query.trim()
      ? await this.worker.call("find", field, query).catch(() => [])
      : undefined;
    if (this.selection !== selection) return;
    const rows = this.rows();
    const doubtOf = (at: number): number => this.doubts.get(rows[at] as Summary) ?? 0;
    const among = selection.among && new Set(selection.among);
    const places = (found ?? [...rows.keys()]).filter(
      (at) => filters[filter](rows[at] as Summary) && among?.has(at) !== false,
    );
    if (order === "doubt") places.sort((a, b) => doubtOf(b) - doubtOf(a));
    this.places = found || among || filter !== "all" || order === "doubt" ? places : undefined;
    this.estimating = undefined;
    this.announce();
  }

  /** Keeps the indices right when sentences are split, joined or removed. */
  follow({ at, removed, inserted }: Splice): void {
    if (!this.places || removed === inserted.length) return;
    const renewed = inserted.map((_, offset) => at + offset);
    const shift = (place: number): number | number[] => {
      if (place < at) return place;
      return place < at + removed ? renewed : place + inserted.length - removed;
    };
    this.places = [...new Set(this.places.flatMap(shift))];
    this.selection.among &&= this.selection.among.flatMap(shift);
  }

  forgetDoubts(): void {
    this.doubts = new WeakMap();
    if (this.selection.order === "doubt") this.select({});
  }

  private async estimateDoubts(selection: Selection): Promise<void> {
    const mayDoubt = ({ status, source }: Summary): boolean =>
      status !== "approved" && (status !== "unmarked" || source.includes("Confidence="));
    for (let start = 0; this.selection === selection; ) {
      const rows = this.rows();
      const places: number[] = [];
      for (let at = start; at < rows.length && places.length < DOUBTS_ASKED; at++) {
        const row = rows[at] as Summary;
        if (!this.doubts.has(row) && mayDoubt(row)) places.push(at);
      }
      if (places[0] === undefined) return;
      [start, this.estimating] = [places[0], places[0] / rows.length];
      this.announce();
      const doubts = await this.worker.call("doubts", places).catch(() => []);
      // An edit in between may have moved the sentences; they are then asked for again.
      if (this.rows().length !== rows.length) continue;
      if (doubts.length === 0) return;
      for (const [index, doubt] of doubts.entries()) {
        this.doubts.set(rows[places[index] as number] as Summary, doubt);
      }
    }
  }
}
