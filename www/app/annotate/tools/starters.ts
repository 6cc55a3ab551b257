/** Requests and a rule to start from, each with the field that it is counted by. */
export const starters = {
  objectFirst: ["pattern { V -[obj]-> O; O << V }", "O.upos"],
  noSubject: ["pattern { V [upos=VERB]; * -[root]-> V }\nwithout { V -[1=nsubj|csubj]-> * }", ""],
  indirectObjects: ["pattern { V -[iobj]-> I }", "V.lemma"],
  labelsOfNouns: ["pattern { e: H -> N; N [upos=NOUN] }", "e.label"],
  crossing: ["pattern { e: A -> B; f: C -> D; e >< f; B << D }", ""],
  retag: ["pattern { * -[cop]-> C; C [upos=VERB] }\ncommands { C.upos = AUX }", ""],
  relabel: [
    "pattern { e: N -[obl]-> M; N [upos=NOUN] }\nwithout { N -[cop]-> * }\ncommands { del_edge e; add_edge N -[nmod]-> M }",
    "",
  ],
} satisfies Record<string, [text: string, countBy: string]>;
