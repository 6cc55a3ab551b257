import type { ComponentChildren } from "preact";
import { useCallback, useRef } from "preact/hooks";
import { attribute, type SearchRequest } from "../../../lib/classroom.js";
import type { Sentence } from "../../../lib/index.js";
import { ErrorText } from "../../controls/ErrorText.js";
import { Notice } from "../../controls/Notice.js";
import { type Job, useJob } from "../../parsing/useJob.js";
import { HeadChances } from "./HeadChances.js";
import { HiddenWords } from "./HiddenWords.js";
import { useNearSight } from "./useNearSight.js";

interface Props {
  request: SearchRequest;
  sentence: Sentence;
  /** The actions before this one, parted by spaces. */
  done: string;
  action: string;
  /** Whether no other action is legal. */
  isForced: boolean;
}

/** What a network's action depends on. That costs an encoding a word, so it waits to be seen. */
export function NetworkReasons({
  request,
  sentence,
  done,
  action,
  isForced,
}: Props): ComponentChildren {
  const box = useRef<HTMLDivElement>(null);
  const { value, failure, busy } = useJob(
    useNearSight(box) ? request.conllu : "",
    useCallback(
      async (job: Job) => {
        const attribution = await job.run(() => attribute(request, `${done} ${action}`.trim()));
        return attribution && { attribution, sentence, action, isForced };
      },
      [request, sentence, done, action, isForced],
    ),
  );
  return (
    <div ref={box} class="network-reasons" aria-busy={busy}>
      {failure && (
        <Notice>
          <ErrorText message={failure.message} />
        </Notice>
      )}
      {value && (
        <>
          <HiddenWords {...value} />
          <HeadChances distributions={value.attribution.heads} sentence={value.sentence} />
        </>
      )}
    </div>
  );
}
