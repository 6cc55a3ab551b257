// An error's code and values, read back from its message by the templates that made it.

import { templates as engine } from "../../pkg/messages.js";

export type EngineCode = keyof typeof engine;
export type ErrorCode = EngineCode | PageCode;
export type PageCode = keyof typeof page;

/** The messages that are made in JavaScript. */
const page = {
  notDownloaded: "Could not download {url}: {cause}",
  notOpened: "Could not open {name}: {cause}",
  serverAnswered: "the server answered {status}",
  workerStopped: "The parser's worker stopped: {reason}",
  utf32: "UTF-32 cannot be read; save the file as UTF-8",
  binary: "binary data, not text; unpack the file or save it as plain text",
  badByte: "a byte is not valid {encoding}; mend it, or choose the encoding",
  fileTooLarge: "it has {size} MB, and the page opens a {kind} of at most {most} MB",
  pictureTooLarge: "the picture is too large for this browser",
  modelDeleted: "the model has been deleted",
  documentDeleted: "the document has been deleted",
  baseNotLoaded: "load {file} first, which it builds on",
  storageFull: "storage is full",
  newerBackup: "a newer release made this backup; reload the page to get it",
  notBackup: "this is not a backup of Annotate, or it is damaged",
  notHomework: "this is not a homework set, or it is damaged",
  notHandIn: "this is not a student's work, or it is damaged",
  newerHomework: "a newer release made this; reload the page to get it",
  otherHomework: "it answers another set, or this one before it was changed",
};

export interface ErrorDetail {
  code: ErrorCode;
  /** A value that is a message of its own, such as a `cause`, has its own code and values. */
  values: Record<string, string | ErrorDetail>;
}

const VALUE = /\{(\w+)\}/g;
const NESTED = ["cause", "what", "side"];
/** Matching takes time by a power of the length. */
const MOST_LENGTH = 2000;

export function filledIn(template: string, textOf: (name: string) => string): string {
  return template.replace(VALUE, (_, name: string) => textOf(name));
}

export function messageFor(code: PageCode, values: Record<string, unknown> = {}): string {
  return filledIn(page[code], (name) => String(values[name]));
}

/** A sentence is named by its id or by its start in quotes, which may hold a colon. */
function groupFor(name: string): string {
  return `(?<${name}>${name === "sentence" ? '".*?"|' : ""}.*?)`;
}

let patterns: [ErrorCode, RegExp][] | undefined;

/** Of two templates that fit, a frame round a cause is meant, or else the one with more own words. */
function allPatterns(): [ErrorCode, RegExp][] {
  const ownLength = (template: string): number => template.replace(VALUE, "").length;
  const isFrame = (template: string): number => Number(/^\w.*: \{cause\}$/.test(template));
  patterns ??= Object.entries({ ...engine, ...page })
    .sort(
      ([, one], [, other]) => isFrame(other) - isFrame(one) || ownLength(other) - ownLength(one),
    )
    .map(([code, template]) => {
      const literal = template.replace(/[.*+?^$()|[\]\\]|\{(?!\w)|(?<!\w)\}/g, "\\$&");
      return [code as ErrorCode, new RegExp(`^${filledIn(literal, groupFor)}$`, "s")];
    });
  return patterns;
}

/** A template that leaves a nested message unread is the last resort. */
export function detailOf(message: string): ErrorDetail | undefined {
  if (message.length > MOST_LENGTH) return undefined;
  let partial: ErrorDetail | undefined;
  for (const [code, pattern] of allPatterns()) {
    const match = pattern.exec(message);
    if (!match) continue;
    const values: ErrorDetail["values"] = { ...match.groups };
    const nested = NESTED.filter((name) => name in values);
    for (const name of nested) values[name] = detailOf(`${values[name]}`) ?? `${values[name]}`;
    if (nested.every((name) => typeof values[name] !== "string")) return { code, values };
    partial ??= { code, values };
  }
  return partial;
}

/** Gives an error the `code` and the `values` of its message. */
export function withDetail<Thrown>(error: Thrown): Thrown {
  const isPlain = error instanceof Error && !("code" in error);
  return isPlain ? Object.assign(error, detailOf(error.message)) : error;
}
