//! The English wording of every error that a page can meet. `www/ui/strings/ja/errors.ts` has the
//! Japanese, under the same codes.
//!
//! A value called `cause`, `what` or `side` is itself one of these messages.

catalogue! {
    // Frames round a cause
    at_line(line, cause) = "line {line}: {cause}";
    in_sentence(sentence, cause) = "sentence {sentence}: {cause}";
    bad_model(cause) = "the model cannot be read: {cause}";
    at_column(line, column, cause) = "line {line}, column {column}: {cause}";
    in_file(side, cause) = "the {side} file: {cause}";
    unreadable(what, cause) = "{what} cannot be read: {cause}";
    about_text(side, cause) = "the {side} text {cause}";
    FIRST = "first";
    SECOND = "second";

    // CoNLL-U
    NO_SENTENCE_HERE = "there is no sentence here";
    plus_column_count(wanted, found) = "global.columns names {wanted} columns, but this row has {found}";
    PLUS_LACKS_ID = "global.columns must name ID and FORM";
    bad_id(id) = "the id \"{id}\" is not of the form 3, 3-4 or 3.1";
    bad_head(head) = "the head \"{head}\" is neither a word's number, 0 nor _";
    EMPTY_FORM = "the form is empty";
    spaces_for_tabs(wanted, count) = "expected {wanted} columns but found {count}: separate them by tabs, not spaces";
    not_conllu(wanted) = "this is not CoNLL-U: expected a # comment or {wanted} columns separated by tabs";
    column_count(wanted, count) = "expected {wanted} columns separated by tabs but found {count}";
    COMMENT_AFTER_WORD = "a comment follows a word; a blank line must end the sentence first";
    id_out_of_order(expected, id) = "ids are out of order: expected {expected} but found {id}";
    id_starts_again(expected) = "ids are out of order: expected {expected} but found 1; a blank line must separate sentences";
    range_backwards(first, last) = "the range {first}-{last} runs backwards";
    range_misplaced(first, last, next) = "the range {first}-{last} must start at the next word, {next}";
    range_overlaps(first, last) = "the range {first}-{last} overlaps the one before it";
    empty_node_out_of_order(after, index, found_after, found_index) = "ids are out of order: expected the empty node {after}.{index} but found {found_after}.{found_index}";
    NO_WORDS = "the sentence ends here without any word";
    beyond_sentence(what, length) = "{what} is beyond the sentence, whose last word is {length}";
    range_end(first, last) = "the end of the range {first}-{last}";
    head(head) = "the head {head}";

    // Trees
    head_outside(word) = "the head of word {word} is outside the sentence";
    two_roots(first, second) = "words {first} and {second} are both roots";
    cycle(word) = "the heads above word {word} form a cycle";
    no_head(word) = "word {word} has no head";
    units_misspelled(unit, wanted, found) = "long unit {unit} is \"{wanted}\", and the short units there spell \"{found}\"";
    unit_uncovered(form) = "no long unit covers the short unit \"{form}\"";
    BAD_ROW = "expected a row such as \"1 Book 0 root\" or \"obj(Book-1, it-2)\"";
    two_forms(word, one, other) = "word {word} is both \"{one}\" and \"{other}\"";

    // Two annotators
    FIRST_FILE = "first file";
    SECOND_FILE = "second file";
    side_is_empty(side) = "the {side} has no sentence";
    WORDLESS_SENTENCE = "a sentence has no words";
    texts_differ(what, cause) = "the texts differ: {what}, but {cause}";
    side_ends(side, number) = "the {side} ends after its sentence {number}";
    side_has(side, shown, sentence, word) = "the {side} has \"{shown}\" (its sentence {sentence}, word {word})";
    faulty_word(side, id, form, cause) = "in the {side}, word {id} \"{form}\" {cause}";
    blank_word(side, id) = "in the {side}, word {id} is only white space";
    LACKS_HEAD = "has no head";
    HAS_HEAD_BEYOND = "has a head beyond the sentence";
    IS_ON_CYCLE = "is on a cycle of heads";

    // Patterns
    ONE_COMMANDS_BLOCK = "a rule needs exactly one block commands { … }";
    text_ends(what) = "expected {what}, but the text ends";
    line_ends(what) = "expected {what}, but the line ends";
    unexpected(text, what) = "\"{text}\" is not supported here; expected {what}";
    a_block(keywords) = "a block: {keywords}";
    A_CLAUSE_END = "\";\" or a line break";
    A_BRACKET_END = "\",\" or \"]\"";
    A_RELATION = "\"[\", \"->\", \"-[\", \"->>\", \"<\" or \"<<\"";
    A_COMPARISON = "\"=\" or \"<>\"";
    A_WORD_NAME = "a word's name";
    A_FIELD_NAME = "a field's name";
    A_VALUE = "a value";
    A_LABEL_OR_RELATION = "a label, or \"1=\" and a relation";
    AN_ARC_NAME = "an arc's name";
    A_COMMENT_KEY = "a comment's key";
    ANOTHER_FIELD = "another word's field; a value goes in brackets, as X [upos=ADJ]";
    A_LABEL = "a label";
    A_COMMAND = "X.field = …, del_feat, del_edge or add_edge";
    too_many_names(most) = "a request has at most {most} names";
    unknown_word_name(text) = "no word of the pattern is called \"{text}\"";
    unknown_arc_name(name) = "no arc of the pattern is called \"{name}\"";
    no_field(name) = "\"{name}\" is no field; use an arc, < or <<";
    bad_expression(expression, error) = "{expression} is malformed: {error}";
    REQUEST_EXPLODES = "the request was stopped, since its names can take too many combinations of words; tie them by arcs, or describe them more narrowly";
    CHANGES_ROOT = "a command would change word 0";
    nothing_to_copy(word, field) = "word {word} has no {field} to copy";
    would_lack_form(id) = "word {id} would have no form";
    bar_in_value(key, id) = "the {key} of word {id} cannot hold a \"|\"";
    two_heads(word) = "word {word} would have two heads";
    would_cycle(word) = "word {word} would be on a cycle";
    no_column(name) = "the file has no column {name}";
    bad_count(text) = "cannot count by \"{text}\"; give a name of the pattern and a field, as X.lemma, or e.label for an arc";
    NEVER_CLOSED = "this quotation or expression is never closed";
    unsupported(text) = "\"{text}\" is not supported";

    // Stored files
    EMPTY_FILE = "the file is empty";
    wrong_kind(what) = "it is not {what}";
    A_MODEL_FILE = "an arcstep model file";
    THE_CLASSIFIER = "the schemas' classifier";
    THE_VECTORS = "the vectors";
    THE_ENGLISH_LEXICON = "the English lexicon";
    THE_JAPANESE_LEXICON = "the Japanese lexicon";
    THE_REGRESSION = "the similarity regression";
    HEADER_CUT_SHORT = "the file is cut short inside its header";
    unknown_version(version, newest) = "it has format version {version}, and this arcstep reads versions 1 to {newest}";
    wrong_length(what, length, expected) = "the file is {what}: {length} bytes instead of {expected}";
    CUT_SHORT = "cut short";
    TOO_LONG = "too long";
    BAD_CHECKSUM = "the file is damaged: its checksum does not match";
    newer_section_version(name, version) = "its section \"{name}\" has version {version}, for a newer arcstep";
    lacks_section(name) = "it lacks the section \"{name}\"";
    newer_section(name) = "its section \"{name}\" is for a newer arcstep";
    other_base(base) = "it was trained with another version of {base}";
    needs_base(base) = "it needs the segmenter and tagger in {base}";
    bad_base_name(name) = "\"{name}\" cannot name a shared model: use letters, digits, dots and dashes";
    ANOTHER_KIND = "it is another kind of file";
    malformed(error) = "its contents are malformed ({error})";
    CONTRADICTORY = "its contents contradict each other";
    FILE_CUT_SHORT = "the file is cut short";
    never_written(version) = "it has format version {version}, which no arcstep wrote so";
    DAMAGED_OR_CUT_SHORT = "the file is damaged or cut short: its checksum does not match";
    newer_rule(name) = "its rule \"{name}\" is for a newer arcstep";

    // Parsing and tracing
    kept_cycle(words) = "the kept arcs form a cycle: {words}";
    kept_roots(words) = "the kept arcs make more than one root: {words}";
    no_hypothesis(step, rank) = "step {step} has no hypothesis {rank}";
    arc_crosses(word, form) = "the arc to word {word} (\"{form}\") crosses another, and only the swap system builds crossing arcs";
    NO_TAGS_TO_KEEP = "only CoNLL-U input has tags to keep";
    bad_tree_count(most, count) = "the number of trees must be from 1 to {most}, not {count}";
    beam_too_wide(words, most, beam) = "its {words} words allow a beam of at most {most}, not {beam}";
    too_many_labels(count, most) = "{count} different labels are more than the {most} that a model holds";
    too_many_words(words, what, limit) = "it has {words} words, and {what} at most {limit}";
    SYSTEM_TAKES = "this transition system takes";
    TRACE_SHOWS = "a trace shows";
    bad_beam(most, beam) = "the beam must be from 1 to {most}, not {beam}";
    bad_gap(gap) = "the gap must be a number from 0 up, not {gap}";
    CANNOT_MERGE = "only arc-standard, top-down and joint can merge states";
    bad_action(number, name, cause) = "action {number}, {name}, cannot be taken: {cause}";
    BAD_ARGUMENT = "its label or word is not among the choices";
    text_lacks_sentence(number) = "the text has no sentence {number}";
    bad_value(name, error) = "bad {name}: {error}";
    NO_MISTAKE_POSSIBLE = "no action of this derivation can go wrong";

    // Editing
    NO_DISPUTE = "the sides do not disagree there";
    EMPTY_DOCUMENT = "there is no sentence in it";
    no_word(id) = "the sentence has no word {id}";
    FORM_CANNOT_BE_EMPTY = "a form cannot be empty; join the word to its neighbour instead";
    no_row(row) = "the sentence has no row {row}";
    head_out_of_range(length) = "a head is 0 for the root, or a word's number up to {length}";
    OWN_HEAD = "a word cannot be its own head";
    BAD_ENHANCED_ARC = "an enhanced arc is a head, a colon and a label";
    OWN_ENHANCED_HEAD = "a node cannot be its own head";
    no_node(head) = "the sentence has no node {head}";
    BREAKS_TOKEN = "that would break a multiword token; ungroup it first";
    NEW_WORD_NEEDS_FORM = "a new word needs a form";
    SENTENCE_NEEDS_WORD = "a sentence needs a word; empty its CoNLL-U to delete it";
    no_empty_node(row) = "the sentence has no empty node {row}";
    STARTS_SENTENCE = "the first word starts a sentence already";
    ENDS_IN_TOKEN = "a sentence cannot end inside a multiword token; ungroup it first";
    no_sentence(number) = "there is no sentence {number}";
    LAST_SENTENCE = "the last sentence has no next one to join";
    CUT_ALIKE = "the sides cut this sentence alike";
    column_not_declared(name) = "the file's global.columns has no {name}";
    COMMENTS_NEED_WORD = "comments need a word after them";
    DOCUMENT_NEEDS_SENTENCE = "a document needs at least one sentence";
    SPACE_IN_TOKEN = "a multiword token cannot have a space in it";
    BAD_SPLIT = "a word splits into two or more parts, none of them empty";
    LAST_WORD = "the last word has no next one to join";
    JOIN_LEAVES_TOKEN = "a word in a multiword token joins only another in it; ungroup it first";
    LAST_TOKEN = "the last token has no next one to group with";
    NOT_IN_TOKEN = "the word is in no multiword token";
    TOKEN_TOO_SHORT = "the token is too short to part among its words; join them instead";
    NO_DOCUMENT = "no document is open";
    NO_MODEL = "no model is chosen";

    // Learning
    too_few_sentences(least, count) = "training needs at least {least} sentences with whole, labelled trees, not {count}";
    too_many_tags(count) = "{count} different tags are more than a model holds";
    bad_training_trace(most) = "watching it learn needs a sentence and a beam of at most {most}";
    SYSTEM_NOT_WATCHED = "watching it learn takes neither joint nor context-tree";
    too_long_to_watch(count, most) = "it has {count} words, and watching it learn takes {most} at most";
    CANNOT_ADAPT = "a joint or context-tree model cannot go on learning";
    label_limit(most) = "a model holds at most {most} labels";
    tag_limit(most) = "a network learns at most {most} tags";
    NOTHING_TO_TRAIN_ON = "there are no sentences to train on";
    NO_TREES_TO_LEARN = "no word has a head, so there are no trees to learn";

    // Schemas and meaning
    NOT_JAPANESE = "the schemas are for Japanese, and no sentence has kana or UniDic tags";
    already_converted(schema) = "it has UD's labels but the heads of {schema}; give the tree that it was made from";
    OTHER_LEXICON = "it was built with another English lexicon";
    OTHER_MEASURES = "it was fitted to other measures";
    IS_EMPTY = "is empty";
    has_too_many_characters(count, most) = "has {count} characters, and at most {most} can be compared";
    has_too_many_words(count, most) = "has {count} words, and at most {most} can be compared";
    LACKS_LEXICON = "is Japanese, and the Japanese lexicon is not loaded";
    HAS_NO_WORDS = "has no words to compare";

    // Illegal moves
    ILLEGAL_UNKNOWN_MOVE = "this system has no such move";
    ILLEGAL_EMPTY_QUEUE = "the queue is empty";
    ILLEGAL_ONLY_ROOT = "ROOT is alone on the stack";
    ILLEGAL_ROOT_STAYS = "ROOT stays at the bottom of the stack and takes no head";
    ILLEGAL_SINGLE_ROOT = "ROOT takes one dependent, which must cover the rest of the queue first";
    ILLEGAL_HAS_HEAD = "the top of the stack has a head already";
    ILLEGAL_NO_HEAD = "the top of the stack has no head yet";
    ILLEGAL_LAST_WORD = "the last word can only join the stack by right-arc, once every word there has a head";
    ILLEGAL_ALREADY_SWAPPED = "these two words have been swapped already";
    ILLEGAL_LEFT_UNREAD = "the words left of the top of the stack must be read first";
    ILLEGAL_MUST_SCAN = "the top of the stack is next in the queue, so it must be scanned";
    ILLEGAL_ALREADY_SCANNED = "the top of the stack has been scanned already";
    ILLEGAL_NOTHING_TO_PREDICT = "no word is left for the top of the stack to predict";
    ILLEGAL_UNIT_OPEN = "the long unit on the short-unit stack must be finished first";
    ILLEGAL_NO_UNIT = "no long unit has been started";
    ILLEGAL_MUST_JOIN = "the two short units must be joined first";
    ILLEGAL_NOTHING_TO_JOIN = "the short-unit stack needs two items";
    ILLEGAL_MUST_ATTACH = "the newest word must first be told how many trees it takes";
    ILLEGAL_NO_NEW_WORD = "no new word waits for its trees";
}
