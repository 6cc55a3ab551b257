import type { ComponentChildren } from "preact";
import { detailOf, type ErrorDetail, filledIn } from "../../lib/errors.js";
import { useStrings } from "../strings/index.js";

/** An error's message in the interface's language, or as it came if it has no code. */
export function ErrorText({ message = "" }: { message: string | undefined }): ComponentChildren {
  const { errors } = useStrings();
  // The name of a file or a document may stand before the message.
  const [, subject, rest = ""] = message.match(/^(.*?: )(.*)$/s) ?? [];
  const whole = errors && detailOf(message);
  const detail = whole ?? (errors && detailOf(rest));
  if (!errors || !detail) return <span lang="en">{message}</span>;
  const worded = (part: ErrorDetail | string = ""): string =>
    typeof part === "string"
      ? part
      : filledIn(errors[part.code], (name) => worded(part.values[name]));
  return (
    <span>
      {!whole && subject}
      {worded(detail)}
    </span>
  );
}
