//! Closed classes of English words that tell where a sentence ends. A treebank has too few
//! examples of each to learn them from.

use crate::score::{Key, key_of};

/// Stand before a number. The capitalised ones are also plain words, and count only so written.
const REFERENCES: &str = "App. Art. Bk. Ex. Fig. Figs. No. Par. Pt. Sec. Sect. Tab. approx. arts. ca. \
    ch. chap. chs. cl. col. def. eq. eqn. eqs. ll. nos. nr. op. p. para. pg. pp. prop. ref. refs. \
    secs. ser. subsec. suppl. tbl. thm. ver. vol. vols. vv.";

/// Never end a sentence, whatever follows.
const LEAD_INS: &str = "cf. e.g. eg. i.e. ie. v. viz. vs.";

/// Have a capital only where they start a sentence.
const OPENERS: &str = "a after afterwards all also although an and are as at because before both but \
    can could did do does each even every everybody everyone finally for he her here his how however if \
    in is it it's its later let's luckily many maybe meanwhile most my next nobody nothing now on once \
    our perhaps please she since so some someone sometimes soon still that that's the their then there \
    there's these they they're this those thus today unfortunately was we we'll we're were what when \
    where which while who why yesterday yet you you're your";

const SPEECH_VERBS: &str = "added adds announced answered answers asked asks barked begged bellowed called \
    calls cheered complained continued cried cries declared demanded exclaimed exclaims explained gasped \
    groaned growled hissed inquired insisted laughed laughs moaned mumbled murmured muttered objected \
    ordered pleaded protested remarked repeated replied replies responded retorted roared said says \
    screamed screams shouted shouts shrieked sighed snapped sobbed squeaked stammered suggested thought \
    urged wailed warned whispered whispers wondered wonders yelled yells";

fn lists(words: &str, word: Key) -> bool {
    words.split(' ').any(|listed| key_of(listed) == word)
}

/// `word` has its stop.
pub fn is_reference(word: Key, is_capitalised: bool) -> bool {
    let is_it = |listed: &str| key_of(&listed.to_ascii_lowercase()) == word;
    REFERENCES
        .split(' ')
        .filter(|it| is_capitalised || !it.starts_with(char::is_uppercase))
        .any(is_it)
}

/// `word` has its stop.
pub fn is_lead_in(word: Key) -> bool {
    lists(LEAD_INS, word)
}

pub fn is_opener(word: Key) -> bool {
    lists(OPENERS, word)
}

pub fn is_speech_verb(word: Key) -> bool {
    lists(SPEECH_VERBS, word)
}
