// What each lesson shows. The words are in strings/, and a browser test checks each claim.

import type { Params } from "../state/address.js";
import { examples } from "../strings/examples.js";

export const lessonNames = [
  "basics",
  "attachment",
  "coordination",
  "beam",
  "eager",
  "top-down",
  "crossing",
  "relative",
  "particles",
  "learning",
] as const;
export type LessonName = (typeof lessonNames)[number];

interface Scene {
  params: Params;
  /** What the lesson's text says of the scene. */
  claim: {
    /** In the finished tree, each as `label(head, dependent)`. */
    arcs?: string[];
    /** The length of the derivation. */
    steps?: number;
    /** Some actions by their numbers, from 1. */
    actions?: Record<number, string>;
    /** What the page says in English. */
    says?: RegExp;
  };
}

// A lesson that points at a step, a score, an error or a feature needs the linear models.
const en = (text: string, more?: Params): Params => ({ model: "en-linear", text, ...more });
const ja = (text: string, more?: Params): Params => ({ model: "ja-linear", text, ...more });
const SHORT = "She reads old books.";
const SHORT_TREE = ["nsubj(reads, She)", "amod(books, old)", "obj(reads, books)"];
const CHAIN = "She reads books about birds.";
const CHAIN_TREE = ["obj(reads, books)", "nmod(books, birds)"];
const MISLEADING = "The man who sold us the car left town.";

export const lessons: Record<LessonName, Scene[]> = {
  basics: [
    { params: { model: "en", text: SHORT }, claim: { steps: 10, arcs: SHORT_TREE } },
    {
      params: { model: "en", text: SHORT, mode: "drive" },
      claim: { says: /Build the target tree/ },
    },
  ],
  attachment: [
    {
      params: en("She put the book on the table.", { step: 6, panel: "why" }),
      claim: { arcs: ["obl(put, table)"], actions: { 7: "right-arc(obj)" } },
    },
    {
      params: en("She wrote a book about birds.", { step: 6, panel: "why" }),
      claim: { arcs: ["nmod(book, birds)"], actions: { 7: "shift" } },
    },
  ],
  coordination: [
    {
      params: en("She bought apples and oranges.", { step: 4, panel: "why" }),
      claim: { arcs: ["conj(apples, oranges)", "cc(oranges, and)"], actions: { 5: "shift" } },
    },
    {
      params: en("She bought apples and went home.", { step: 4, panel: "why" }),
      claim: { arcs: ["conj(bought, went)", "cc(went, and)"], actions: { 5: "right-arc(obj)" } },
    },
  ],
  beam: [
    {
      params: en(MISLEADING, { beam: 1, step: 20 }),
      claim: { arcs: ["amod(town, left)", "root(ROOT, man)"] },
    },
    {
      params: en(MISLEADING, { beam: 8, step: 20 }),
      claim: { arcs: ["root(ROOT, left)"], says: /winner is not in the lead at/ },
    },
  ],
  eager: [
    {
      params: en(CHAIN, { step: 9 }),
      claim: { arcs: CHAIN_TREE, steps: 12, actions: { 9: "right-arc(obj)" } },
    },
    {
      params: en(CHAIN, { model: "en-arc-eager", step: 4 }),
      claim: { arcs: CHAIN_TREE, steps: 12, actions: { 4: "right-arc(obj)" } },
    },
  ],
  "top-down": [
    {
      params: en(SHORT),
      claim: { arcs: SHORT_TREE, steps: 10, actions: { 10: "right-arc(root)" } },
    },
    {
      params: en(SHORT, { model: "en-top-down" }),
      claim: { arcs: SHORT_TREE, steps: 15, actions: { 1: "predict-right(2)" } },
    },
  ],
  crossing: [
    {
      params: { text: examples.crossing, mode: "drive", system: "arc-standard" },
      claim: { says: /‘student → wants’ and ‘called → \.’ cross/ },
    },
    {
      params: { text: examples.crossing, oracle: "swap" },
      claim: { arcs: ["acl:relcl(student, wants)"], steps: 18, actions: { 12: "swap" } },
    },
    {
      params: { text: examples.crossing, mode: "drive", system: "swap" },
      claim: { says: /Build the target tree/ },
    },
  ],
  relative: [
    {
      params: ja("母が料理を作った。", { step: 14 }),
      claim: { arcs: ["nsubj(作っ, 母)", "obj(作っ, 料理)", "root(ROOT, 作っ)"], steps: 14 },
    },
    {
      params: ja("私は母が作った料理を食べた。", { step: 22 }),
      claim: { arcs: ["acl(料理, 作っ)", "nsubj(作っ, 母)", "nsubj(食べ, 私)"], steps: 22 },
    },
  ],
  particles: ["猫が魚を食べた。", "魚を猫が食べた。"].map((text) => ({
    params: ja(text, { step: 14 }),
    claim: { arcs: ["nsubj(食べ, 猫)", "obj(食べ, 魚)"], steps: 14 },
  })),
  learning: (["early", "max-violation"] as const).map((rule) => ({
    params: { mode: "learn", corpus: "en", rule },
    claim: { says: /Gold leaves the beam at step \d/ },
  })),
};
