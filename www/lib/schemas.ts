// Japanese head schemas, and predicate-argument triples.

import type { Sentence } from "../../pkg/arcstep.js";
import type { Conversion, Schema, Triple } from "../../pkg/schemas.js";
import { coreWorker } from "./coreWorker.js";

export type { Role, Schema, Term, Triple } from "../../pkg/schemas.js";
export type SchemaOptions = Omit<Conversion, "schema">;

function checked(sentences: readonly Sentence[], name: string): readonly Sentence[] {
  if (Array.isArray(sentences)) return sentences;
  throw new TypeError(`${name} takes an array of sentences.`);
}

/** Parsed Japanese sentences with the heads of a schema, labelled with function types. */
export async function toSchema(
  sentences: readonly Sentence[],
  schema: Schema,
  options: SchemaOptions = {},
): Promise<Sentence[]> {
  return coreWorker.call("toSchema", checked(sentences, "toSchema"), { ...options, schema });
}

/** For each parsed sentence, its predicates' subjects, objects and indirect objects. */
export async function triples(sentences: readonly Sentence[]): Promise<Triple[][]> {
  return coreWorker.call("triples", checked(sentences, "triples"));
}
