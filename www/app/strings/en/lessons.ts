import type { LessonName } from "../../lessons/lessons.js";

interface Lesson {
  title: string;
  text: string;
  /** A name for each of its scenes. */
  scenes: string[];
}

const texts: Record<LessonName, Lesson> = {
  basics: {
    title: "A stack and a queue",
    text:
      "The parser reads from left to right. Shift moves the next word onto the stack. Left-arc " +
      "and right-arc join the top two words and remove the dependent. Each word is shifted once " +
      "and attached once, so these five words, counting the full stop, take ten steps. Press " +
      "Play, then build the same tree yourself.",
    scenes: ["Watch the parser", "Your turn"],
  },
  attachment: {
    title: "Where does the phrase attach?",
    text:
      "‘On the table’ says where she put it, but ‘about birds’ says which book. The parser must " +
      "choose at step 7, before it has read the phrase: right-arc closes ‘book’, which leaves the " +
      "phrase to the verb, and shift keeps ‘book’ open. Look under Why for what tips the scale.",
    scenes: ["To the verb", "To the noun"],
  },
  coordination: {
    title: "What does ‘and’ join?",
    text:
      "A later conjunct hangs on the first, and ‘and’ hangs on the later one. Both sentences " +
      "start alike, so at step 5 the parser has to look past ‘and’. With a noun ahead it shifts " +
      "and keeps ‘apples’ open. With a verb ahead it attaches ‘apples’ and joins the two verbs.",
    scenes: ["Two nouns", "Two verbs"],
  },
  beam: {
    title: "Greedy against beam",
    text:
      "A greedy parser takes the best action and never looks back. Here it hangs ‘left’ on " +
      "‘town’ and is left with no main verb. A beam of 8 keeps the runners-up, and one of them wins " +
      "in the end with ‘left’ as the root. In the lattice, ▾ marks the steps at which it was behind.",
    scenes: ["Greedy", "Beam of 8"],
  },
  eager: {
    title: "Arc-standard against arc-eager",
    text:
      "Arc-standard removes a word as it attaches it, so ‘books’ must wait for ‘about birds’ and " +
      "joins ‘reads’ only at step 9. Arc-eager builds that arc at step 4, keeps ‘books’ on the " +
      "stack, and removes it later with reduce. Both reach the same tree in 12 steps.",
    scenes: ["Arc-standard", "Arc-eager"],
  },
  "top-down": {
    title: "Top-down against bottom-up",
    text:
      "A bottom-up parser joins small trees into larger ones and settles the root last. A " +
      "top-down parser starts by predicting the root, ‘reads’, before it has scanned any word. " +
      "Each word is predicted, scanned and completed, so the same tree takes 15 steps, not 10.",
    scenes: ["Bottom-up", "Top-down"],
  },
  crossing: {
    title: "Crossing arcs",
    text:
      "‘Who wants help’ describes ‘student’, but ‘called today’ stands between them, so two arcs " +
      "cross. No order of shifts and arcs builds this tree. Swap sends a word back to the queue: " +
      "once ‘called’ is out of the way, ‘student’ and ‘wants’ are neighbours on the stack.",
    scenes: ["The problem", "Watch swap solve it", "Your turn"],
  },
  relative: {
    title: "Japanese relative clauses",
    text:
      "母が料理を作った means ‘Mother made a meal’. Put the verb before 料理 and it becomes a " +
      "relative clause, with no pronoun to announce it: ‘I ate the meal that Mother made’. The " +
      "arc between 作っ and 料理 turns round, and 私 waits on the stack for the last verb, 食べ.",
    scenes: ["A plain sentence", "A relative clause"],
  },
  particles: {
    title: "Particles, not word order",
    text:
      "Both sentences mean ‘The cat ate the fish’. In Japanese the particle が marks the subject " +
      "and を the object, so the two phrases can change places. The parser gives 猫 (cat) and 魚 " +
      "(fish) the same labels either way. Step back to each arc and look under Why for the particle.",
    scenes: ["Subject first", "Object first"],
  },
  learning: {
    title: "Learning from mistakes",
    text:
      "The weights start at zero. When the search loses the gold path, the features of gold's " +
      "actions gain 1 and those of the leader's lose 1. Early update stops where gold leaves the " +
      "beam; max-violation goes on to where gold is furthest behind, and so learns from more of " +
      "the sentence. Step forward until a whole epoch passes without a mistake.",
    scenes: ["Early update", "Max-violation"],
  },
};

export const lessons = {
  lesson: "Lesson",
  chooseLesson: "Choose a lesson…",
  closeLesson: "Close the lesson",
  nextLesson: "Next lesson",
  scenes: "Parts of this lesson",
  lessons: texts,
};
