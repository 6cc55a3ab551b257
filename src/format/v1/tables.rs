//! Hash tables of numbers and of weights.

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use crate::format::stored::{Fault, Stored, stored_structs};
use crate::score;

stored_structs! {
    KeyTable for score::KeyTable { value_bytes: u8, slot_count: u32, pilots: ByteBuf, slots: ByteBuf }
}

#[derive(Serialize, Deserialize)]
pub(crate) enum WeightTable {
    Narrow(KeyTable),
    Wide(KeyTable, ByteBuf),
}

impl Stored for WeightTable {
    type Working = score::WeightTable;

    fn store(working: &Self::Working) -> Self {
        match working {
            score::WeightTable::Narrow(table) => Self::Narrow(Stored::store(table)),
            score::WeightTable::Wide { offsets, rows } => {
                Self::Wide(Stored::store(offsets), Stored::store(rows))
            }
        }
    }

    fn restore(self) -> Result<Self::Working, Fault> {
        Ok(match self {
            Self::Narrow(table) => score::WeightTable::Narrow(table.restore()?),
            Self::Wide(offsets, rows) => {
                score::WeightTable::Wide { offsets: offsets.restore()?, rows: rows.into_vec() }
            }
        })
    }
}
