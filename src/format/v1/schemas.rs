//! The classifiers of the Japanese head schemas.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::model::About;
use super::tables::WeightTable;
use crate::format::StoredFile;
use crate::{Error, message};

#[derive(Serialize, Deserialize)]
pub(crate) struct Schemas {
    pub about: About,
    pub readings: String,
    pub usage: String,
    pub auxiliaries: BTreeSet<String>,
    pub functions: WeightTable,
    pub joins: WeightTable,
    pub cuts: WeightTable,
}

impl StoredFile for Schemas {
    const SECTION: &str = "schemas";
    const NAME: &str = message::THE_CLASSIFIER;
    const FORMAT_1_MAGIC: &[u8] = b"arcstep schemas\0";

    fn fault(cause: &str) -> Error {
        Error::Model(cause.into())
    }
}
