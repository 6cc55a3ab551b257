import type { ComponentChildren } from "preact";
import { useCallback } from "preact/hooks";
import type { Source } from "../parsing/readText.js";
import { type Job, useJob } from "../parsing/useJob.js";
import { useStrings } from "../strings/index.js";
import { Notice } from "./Notice.js";

interface Props {
  source: Source | undefined;
  /** Which of a view's texts or parsers it is about, where there are two. */
  about?: string;
}

/** Says if a text is not in its model's language. Drawn with a result, it asks only after that. */
export function LanguageWarning({ source, about }: Props): ComponentChildren {
  const t = useStrings();
  const { parser, text = "", input } = source ?? {};
  const { value } = useJob(
    parser ? text : "",
    useCallback(
      async (job: Job) =>
        parser && (await job.run(() => parser.seemsForeign(text, { input }))) && parser.info,
      [parser, text, input],
    ),
  );
  if (!value) return null;
  return (
    <Notice quiet>
      <p>
        {about && <strong>{about}: </strong>}
        {t.foreign(value.language)}
      </p>
    </Notice>
  );
}
