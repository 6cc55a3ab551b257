/** A model-labelled tree whose relative clause is cut off from its noun. */
const crossing = [
  "# text = A student called today who wants help.",
  "1 A a DET DT _ 2 det _ _",
  "2 student student NOUN NN _ 3 nsubj _ _",
  "3 called call VERB VBD _ 0 root _ _",
  "4 today today NOUN NN _ 3 obl:unmarked _ _",
  "5 who who PRON WP _ 6 nsubj _ _",
  "6 wants want VERB VBZ _ 2 acl:relcl _ _",
  "7 help help NOUN NN _ 6 obj _ SpaceAfter=No",
  "8 . . PUNCT . _ 3 punct _ _",
].map((line) => `${line.startsWith("#") ? line : line.replaceAll(" ", "\t")}\n`);

export const examples = {
  attachment: "She watched the birds on the lake with a telescope.",
  paragraph:
    "Dr. Watson didn't expect a reply. The letter that he sent on Monday had no address, " +
    "but an answer came two days later. Who could have written it?",
  gardenPath: "The horse raced past the barn fell.",
  relative: "昨日買った本を電車の中で読んだ。",
  gap: "魚フライを食べたかもしれないペルシャ猫",
  japaneseParagraph:
    "朝から雨が降っていたので、図書館で過ごすことにした。" +
    "窓の近くの席は静かで、読書がよく進んだ。夕方には空が晴れていた。",
  crossing: crossing.join(""),
};

export type ExampleName = keyof typeof examples;
