//! Events whose participants can change places: if Ann married Bob, then Bob married Ann.

use super::graph::{Edge, Graph, Relation};

const PREDICATES: &str = "marry wed divorce meet date resemble equal match adjoin border neighbor \
    neighbour intersect overlap collide coincide differ alternate compete quarrel argue chat converse \
    cooperate collaborate negotiate 結婚 離婚 婚約 会う 出会う 付き合う 別れる 似る 一致 等しい 異なる 違う \
    隣接 交差 衝突 競争 喧嘩 けんか 会話 協力 交渉 握手";
/// What may mark the second participant.
const MARKERS: [&str; 4] = ["with", "from", "と", "に"];

/// Whether the edge leads from such an event to one of its participants.
fn is_mutual(graph: &Graph, edge: &Edge) -> bool {
    let is_participant = match &edge.relation {
        Relation::Marked(marker) => MARKERS.contains(&marker.as_str()),
        relation => matches!(relation, Relation::Arg1 | Relation::Arg2),
    };
    is_participant && PREDICATES.split(' ').any(|it| it == graph.nodes[edge.from].concept)
}

/// The edge's relation, but `arg1` for each participant of such an event.
pub fn role<'a>(graph: &Graph, edge: &'a Edge) -> &'a Relation {
    if is_mutual(graph, edge) { &Relation::Arg1 } else { &edge.relation }
}
