// A few model-labelled trees to learn from. Each word is form/UPOS/head/label.

function treebank(space: string, ...sentences: string[]): string {
  const block = (sentence: string): string => {
    const words = sentence.split(" ").map((word) => word.split("/"));
    const lines = words.map(([form, upos, head, label], index) =>
      [index + 1, form, "_", upos, "_", "_", head, label, "_", "_"].join("\t"),
    );
    return `# text = ${words.map(([form]) => form).join(space)}\n${lines.join("\n")}\n\n`;
  };
  return sentences.map(block).join("");
}

export const treebanks = {
  en: treebank(
    " ",
    "Cats/NOUN/2/nsubj chase/VERB/0/root small/ADJ/4/amod mice/NOUN/2/obj",
    "The/DET/2/det dog/NOUN/3/nsubj slept/VERB/0/root",
    "We/PRON/2/nsubj like/VERB/0/root cups/NOUN/2/obj of/ADP/5/case tea/NOUN/3/nmod",
    "Birds/NOUN/2/nsubj sing/VERB/0/root at/ADP/4/case dawn/NOUN/2/obl",
  ),
  ja: treebank(
    "",
    "猫/NOUN/5/nsubj が/ADP/1/case 魚/NOUN/5/obj を/ADP/3/case 食べる/VERB/0/root",
    "白い/ADJ/2/amod 犬/NOUN/4/nsubj が/ADP/2/case 走る/VERB/0/root",
    "姉/NOUN/3/nmod の/ADP/1/case 本/NOUN/5/obj を/ADP/3/case 読む/VERB/0/root",
    "駅/NOUN/5/obl で/ADP/1/case 本/NOUN/5/obj を/ADP/3/case 読む/VERB/0/root",
  ),
};
