//! Changes a model's JSON at a path.

use crate::message::{Result, input, suggestion};
use crate::model::Edit;
use serde_json::{Map, Value};

impl Edit {
    pub(super) fn apply(&self, model: &mut Value) -> Result<()> {
        let (mut place, mut rest) = (model, self.path.as_str());
        let lost = || input::no_such_place(&self.path).at(&self.path);
        if self.path.len() > 500 || self.path.matches(['.', '[']).count() > 12 || self.path.starts_with("variants") {
            return Err(lost().into());
        }
        loop {
            if let Some((index, tail)) = rest.strip_prefix('[').and_then(|rest| rest.split_once(']')) {
                if place.is_null() {
                    *place = Value::Array(Vec::new());
                }
                let items = place.as_array_mut().ok_or_else(lost)?;
                items.extend(index.is_empty().then_some(Value::Null));
                let index = if index.is_empty() { Some(items.len() - 1) } else { index.parse().ok() };
                let index = index.filter(|index| *index < items.len()).ok_or_else(lost)?;
                if tail.is_empty() && self.value.is_null() {
                    items.remove(index);
                    return Ok(());
                }
                (place, rest) = (&mut items[index], tail);
            } else {
                if place.is_null() {
                    *place = Value::Object(Map::new());
                }
                let (object, path) = (place.as_object_mut().ok_or_else(lost)?, rest.strip_prefix('.').unwrap_or(rest));
                let (key, tail) = path.split_at(key_length(object, path));
                if key.is_empty() {
                    return Err(lost().into());
                }
                if tail.is_empty() && self.value.is_null() {
                    return object.shift_remove(key).map(drop).ok_or_else(|| {
                        input::unknown_key(key, suggestion(key, object.keys().map(String::as_str)))
                            .at(&self.path)
                            .into()
                    });
                }
                (place, rest) = (object.entry(key).or_insert(Value::Null), tail);
            }
            if rest.is_empty() {
                *place = self.value.clone();
                return Ok(());
            }
        }
    }
}

/// A name may hold full stops, so the longest key that is there already wins.
fn key_length(object: &Map<String, Value>, path: &str) -> usize {
    let starts = |key: &&String| {
        path.strip_prefix(key.as_str()).is_some_and(|tail| tail.is_empty() || tail.starts_with(['.', '[']))
    };
    object.keys().filter(starts).map(String::len).max().unwrap_or(path.find(['.', '[']).unwrap_or(path.len()))
}
