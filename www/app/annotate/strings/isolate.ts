/** Keeps right-to-left words from reordering the message around them. */
export function isolate(text: string): string {
  return /[\u0590-\u08ff\ufb1d-\ufefc\u{10800}-\u{1efff}]/u.test(text)
    ? `\u2068${text}\u2069`
    : text;
}
