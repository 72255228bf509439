//! JSON text, with errors that name the line. A key given twice is refused, since one of its values would be lost.

use crate::message::{Result, input};
use serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};
use serde_json::Value;
use std::{cell::RefCell, collections::BTreeSet, fmt};

/// Parses JSON text.
pub fn parse_json(text: &str) -> Result<Value> {
    if text.trim().is_empty() {
        return Err(input::file_empty().into());
    }
    let value = serde_json::from_str(text).map_err(|error| {
        let detail = error.to_string();
        input::json_syntax(error.line(), error.column(), detail.split(" at line ").next().unwrap_or_default())
    })?;
    let repeated = RefCell::default();
    match UniqueKeys(&repeated).deserialize(&mut serde_json::Deserializer::from_str(text)) {
        Ok(()) => Ok(value),
        Err(error) => Err(input::duplicate_key(&repeated.take(), error.line(), error.column()).into()),
    }
}

/// Walks any JSON, and fails at the first repeated key, which it leaves in the cell.
#[derive(Clone, Copy)]
struct UniqueKeys<'a>(&'a RefCell<String>);

impl<'de> DeserializeSeed<'de> for UniqueKeys<'_> {
    type Value = ();

    fn deserialize<D: de::Deserializer<'de>>(self, deserializer: D) -> std::result::Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! accept {
    ($($method:ident($($kind:ty)?)),*) => {
        $(fn $method<E>(self $(, _: $kind)?) -> std::result::Result<(), E> { Ok(()) })*
    };
}

impl<'de> Visitor<'de> for UniqueKeys<'_> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("JSON")
    }

    accept!(visit_unit(), visit_bool(bool), visit_i64(i64), visit_u64(u64), visit_f64(f64), visit_str(&str));

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> std::result::Result<(), A::Error> {
        while items.next_element_seed(self)?.is_some() {}
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> std::result::Result<(), A::Error> {
        let mut seen = BTreeSet::new();
        while let Some(key) = entries.next_key::<String>()? {
            if let Some(repeated) = seen.replace(key) {
                self.0.replace(repeated);
                return Err(de::Error::custom("duplicate key"));
            }
            entries.next_value_seed(self)?;
        }
        Ok(())
    }
}
