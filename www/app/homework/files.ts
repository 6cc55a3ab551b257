// The two files of homework, and the codes that stand for them in links and messages.
// docs/formats.md describes them. A field keeps its meaning for good.

import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { messageFor } from "../../lib/errors.js";
import type { SystemName } from "../../lib/index.js";
import { plainSystems } from "../../ui/settings.js";
import { MOST_MEGABYTES } from "../files/bytesOf.js";

const VERSION = 1;
export const kinds = ["build", "sequence", "next", "mistake"] as const;
export const MOST_TASKS = 50;
export const MOST_ANSWER = 10_000;

export interface Task {
  kind: (typeof kinds)[number];
  system: SystemName;
  /** The target, as CoNLL-U. */
  tree: string;
  /** Whether labels count. */
  labelled: boolean;
  /** Whether the student must work the tree out. */
  blind: boolean;
  /** For `next` the actions done, and for `mistake` the derivation. */
  actions: string;
}

export interface Homework {
  title: string;
  tasks: Task[];
}

/** It holds no marks: those are worked out from the answers. */
export interface HandIn {
  /** The `idOf` the set. */
  set: string;
  name: string;
  /** For each task, the actions or the step's number as the student gave them. */
  answers: string[];
}

/** FNV-1a. It notices damage, not forgery. */
function checksum(text: string): string {
  const hash = strToU8(text).reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

/** A new title leaves the answers valid. */
export function idOf({ tasks }: Homework): string {
  return checksum(JSON.stringify(tasks.map(taskOf)));
}

export function fileOf(content: Homework | HandIn): string {
  const format = "tasks" in content ? "arcstep homework" : "arcstep hand-in";
  return `${JSON.stringify({ format, version: VERSION, ...content })}\n`;
}

export function codeOf(content: Homework | HandIn): string {
  const file = fileOf(content);
  const bytes = Array.from(deflateSync(strToU8(file), { level: 9 }), (byte) =>
    String.fromCharCode(byte),
  );
  const base64 = btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `arcstep.${base64}.${checksum(file)}`;
}

/** The codes in a link or a message, whose lines a mail program may have broken and quoted. */
export function codesIn(text: string): string[] {
  return text.replace(/[\s>]/g, "").match(/arcstep\.[\w-]{20,}\.[\da-f]{8}/g) ?? [];
}

function fileIn(code: string): string {
  const [, base64 = "", sum] = code.split(".");
  const binary = atob(base64.replaceAll("-", "+").replaceAll("_", "/"));
  const out = new Uint8Array(MOST_MEGABYTES.homework * 1e6);
  const file = strFromU8(
    inflateSync(
      Uint8Array.from(binary, (letter) => letter.charCodeAt(0)),
      { out },
    ),
  );
  return checksum(file) === sum ? file : "";
}

type Fields = Record<string, unknown>;

function fieldsOf(text: string, format: string): Fields {
  let fields: Fields | undefined;
  try {
    const plain = text.trim();
    fields = JSON.parse(plain.startsWith("{") ? plain : fileIn(codesIn(plain)[0] ?? ""));
  } catch {
    // Whatever cannot be read gets the caller's one answer.
  }
  if (fields?.format !== format) return {};
  if (Number(fields.version) > VERSION) throw new Error(messageFor("newerHomework"));
  return fields;
}

function taskOf({ kind, system, tree, labelled, blind, actions }: Task): Task {
  return { kind, system, tree, labelled, blind, actions };
}

function isTask(task: Task | null): boolean {
  const types = [task?.tree, task?.actions, task?.labelled, task?.blind].map(
    (value) => typeof value,
  );
  return (
    !!task &&
    kinds.includes(task.kind) &&
    plainSystems.includes(task.system) &&
    `${types}` === "string,string,boolean,boolean"
  );
}

/** From a file, a code or a link. */
export function readHomework(text: string): Homework {
  const { title, tasks } = fieldsOf(text, "arcstep homework");
  if (
    typeof title !== "string" ||
    !Array.isArray(tasks) ||
    tasks.length > MOST_TASKS ||
    !tasks.every(isTask)
  ) {
    throw new Error(messageFor("notHomework"));
  }
  return { title, tasks: tasks.map(taskOf) };
}

export function readHandIn(text: string, homework: Homework): HandIn {
  const { set, name, answers } = fieldsOf(text, "arcstep hand-in");
  const isAnswer = (answer: unknown): boolean =>
    typeof answer === "string" && answer.length <= MOST_ANSWER;
  if (typeof name !== "string" || !Array.isArray(answers) || !answers.every(isAnswer)) {
    throw new Error(messageFor("notHandIn"));
  }
  if (set !== idOf(homework)) throw new Error(messageFor("otherHomework"));
  return { set, name, answers };
}
