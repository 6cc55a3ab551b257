// A file's bytes as text, by the command's rules. No byte is ever replaced.

import { messageFor } from "./errors.js";

/** Those on offer; each is a name that `TextDecoder` knows. */
export const encodings: string[] = [
  ...["UTF-8", "UTF-16LE", "UTF-16BE", "Shift_JIS", "EUC-JP", "ISO-2022-JP", "GB18030", "Big5"],
  ...["EUC-KR", "KOI8-R", "KOI8-U", "IBM866", "macintosh", "windows-874"],
  ...[0, 1, 2, 3, 4, 5, 6, 7, 8].map((last) => `windows-125${last}`),
  ...[2, 3, 4, 5, 6, 7, 8, 10, 13, 14, 15, 16].map((part) => `ISO-8859-${part}`),
];

export interface Guess {
  encoding: string;
  /** The first line that is not plain ASCII, and a few of its characters. */
  line: number;
  sample: string;
}

export interface Decoded {
  /** A byte-order mark stays, so that UTF-8 can be exported as it came. */
  text: string;
  /** The encoding, if it was a guess that the user should hear of. */
  guess?: Guess;
}

const SAMPLE = 8192;
const JAPANESE = ["EUC-JP", "Shift_JIS"];

/** A byte-order mark decides the encoding; failing that `stated`, and failing that the bytes. */
export function decode(bytes: Uint8Array, stated?: string): Decoded {
  const starts = (...mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);
  if (starts(0xff, 0xfe, 0, 0) || starts(0, 0, 0xfe, 0xff)) {
    throw new Error(messageFor("utf32"));
  }
  const marks = { "UTF-8": [0xef, 0xbb, 0xbf], "UTF-16LE": [0xff, 0xfe], "UTF-16BE": [0xfe, 0xff] };
  const known = Object.entries(marks).find(([, mark]) => starts(...mark))?.[0] ?? stated;
  const encoding = known ?? detect(bytes);
  const text = strictly(bytes, encoding);
  if (text?.includes("\0") ?? (bytes.includes(0) && !encoding.startsWith("UTF-16"))) {
    throw new Error(messageFor("binary"));
  }
  if (text === undefined) {
    const [sound = ""] = new TextDecoder(encoding).decode(bytes).split("\ufffd", 1);
    const line = lastLine(sound);
    throw new Error(`line ${line}: ${messageFor("badByte", { encoding })}`);
  }
  if (encoding === "UTF-8") return { text };
  const isSure = known !== undefined || encoding.startsWith("UTF");
  return { text: text.replace(/^\ufeff/, ""), guess: isSure ? undefined : guessOf(text, encoding) };
}

function guessOf(text: string, encoding: string): Guess {
  const at = Math.max(0, text.search(/\P{ASCII}/u));
  const before = text.slice(Math.max(0, at - 8), at).replace(/^.*\s/s, "");
  const after = text.slice(at).match(/^\S{0,12}/u)?.[0];
  return { encoding, line: lastLine(text.slice(0, at)), sample: before + after };
}

function lastLine(text: string): number {
  return text.split(/\r\n?|\n/).length;
}

function strictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function share(text: string, part: RegExp, whole: RegExp): number {
  return (text.match(part)?.length ?? 0) / (text.match(whole)?.length ?? 1);
}

function detect(bytes: Uint8Array): string {
  const sample = bytes.subarray(0, SAMPLE);
  const hasControl = sample.some((byte) => byte < 9 || (byte > 13 && byte < 32));
  const utf8 = strictly(bytes, "UTF-8");
  if (hasControl && utf8?.includes("\x1b$B") && strictly(bytes, "ISO-2022-JP")) {
    return "ISO-2022-JP";
  }
  if (utf8 !== undefined && !hasControl) return "UTF-8";

  // In the right byte order, UTF-16 shows ASCII or kana.
  const familiar = (encoding: string): number =>
    share(new TextDecoder(encoding).decode(sample), /[\t\n\r -~、。ぁ-ヿ]/g, /./gs);
  const wide = familiar("UTF-16LE") >= familiar("UTF-16BE") ? "UTF-16LE" : "UTF-16BE";
  if (familiar(wide) > (sample.includes(0) ? 1 / 10 : 1 / 3)) return wide;
  if (utf8 !== undefined || bytes.includes(0)) return "UTF-8";

  // Hiragana seldom appear by chance, and neither does sound UTF-8.
  const showsHiragana = (encoding: string): boolean =>
    share(strictly(bytes, encoding) ?? "", /[ぁ-ん]/g, /\P{ASCII}/gu) > 1 / 5;
  const isDamaged = (): boolean =>
    share(new TextDecoder().decode(bytes), /\ufffd/g, /\P{ASCII}/gu) <= 1 / 2;
  const sure = JAPANESE.find(showsHiragana) ?? (isDamaged() ? "UTF-8" : undefined);
  // Western accents misread as Japanese stand alone among ASCII, or become half-width kana.
  const showsWords = (encoding: string): boolean =>
    share(strictly(bytes, encoding) ?? "", /(?<=[、-ヿ一-鿿])[、-ヿ一-鿿]/g, /\P{ASCII}/gu) > 1 / 3;
  return sure ?? JAPANESE.find(showsWords) ?? "windows-1252";
}
