// Texts and model-labelled trees shared by the Node and browser tests.

export const english =
  "I saw you with her. Dr. Lee didn't pay $3.50 at https://example.org/a?b=1 😀👍🏽, “really”!\n\n" +
  "The report that the committee\nwrote last year was never read.";

export const japanese = "昨日買った本を電車の中で読んだ。𠮷田さんは「明日も来る」と言いました。";

/** CoNLL-U from lines whose columns are set apart by spaces. */
export function conllu(...lines) {
  const tabbed = lines.map((line) => (line.startsWith("#") ? line : line.replaceAll(" ", "\t")));
  return `${tabbed.join("\n")}\n\n`;
}

export const projective = conllu(
  "# text = Cats chase mice",
  "1 Cats cat NOUN NNS Number=Plur 2 nsubj _ _",
  "2 chase chase VERB VBP _ 0 root _ _",
  "3 mice mouse NOUN NNS Number=Plur 2 obj _ _",
);

/** With a multiword token, an empty node, and an arc (2 to 8) that crosses others. */
export const crossing = conllu(
  "# sent_id = crossing",
  "# text = A student didn't call today who promised",
  "1 A a DET DT _ 2 det 2:det _",
  "2 student student NOUN NN _ 5 nsubj 5:nsubj _",
  "3-4 didn't _ _ _ _ _ _ _ _",
  "3 did do AUX VBD _ 5 aux 5:aux _",
  "4 n't not PART RB _ 5 advmod 5:advmod _",
  "5 call call VERB VB _ 0 root 0:root _",
  "6 today today NOUN NN _ 5 obl:unmarked 5:obl _",
  "7 who who PRON WP _ 8 nsubj 8:nsubj _",
  "8 promised promise VERB VBD _ 2 acl:relcl 2:acl Note=kept",
  "8.1 call call VERB VB _ _ _ 8:xcomp _",
);

export const models = [
  "en",
  "ja",
  "en-linear",
  "ja-linear",
  "en-arc-eager",
  "en-top-down",
  "ja-luw",
  "ja-context-tree",
];

export function textFor(model) {
  return model.startsWith("ja") ? japanese : english;
}

/** Each has words that English has too, such as "is", "we" and "to". */
export const dutch = "Het is vandaag erg koud, dus we blijven liever thuis bij de kachel.";
export const czech = "To je kniha, kterou jsme včera koupili v malém obchodě.";

export const fiftyWords =
  "The committee that met on Monday said that the plan, which the city had paid for with money from " +
  "the state, would give every school in the district a new library before the end of next year, " +
  "although several parents doubted that the builders could finish so soon.";

/** Model-labelled short rows. */
export const arabic = "1 قرأ VERB 0 root\n2 الطالب NOUN 1 nsubj\n3 الكتاب NOUN 1 obj";
