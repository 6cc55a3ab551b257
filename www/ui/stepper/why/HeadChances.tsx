import type { ComponentChildren } from "preact";
import type { HeadDistribution } from "../../../lib/classroom.js";
import type { Sentence } from "../../../lib/index.js";
import { distinctForm } from "../../diagram/words.js";
import { useStrings } from "../../strings/index.js";

/** Beyond the runner-up, a head with less than this is not worth a row. */
const LEAST_LISTED = 0.005;

interface Props {
  distributions: HeadDistribution[];
  sentence: Sentence;
}

/** Where the network would attach the top words of the stack. */
export function HeadChances({ distributions, sentence }: Props): ComponentChildren {
  const t = useStrings();
  if (distributions.length === 0) return null;
  return (
    <div>
      <h2>{t.headChances}</h2>
      <div class="head-chances">
        {distributions.map(({ word, heads }) => (
          <table key={word}>
            <caption>{t.headOf(t.quoted(distinctForm(sentence, word)))}</caption>
            <tbody>
              {heads
                .filter(({ probability }, rank) => rank < 2 || probability >= LEAST_LISTED)
                .map(({ head, probability }) => (
                  <tr key={head}>
                    <td class="words">{distinctForm(sentence, head)}</td>
                    <td class="end">
                      <data value={probability}>{t.percent(probability)}</data>
                    </td>
                    <td class="chance">
                      <span style={{ "--share": probability }} />
                    </td>
                  </tr>
                ))}
            </tbody>
          </table>
        ))}
      </div>
    </div>
  );
}
