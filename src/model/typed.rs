//! Turns JSON into a Rust type. serde_json's own way also compiles every struct as a list and every error as a text,
//! which doubles that part of the WebAssembly; input is held against its schema first, so neither is needed.

use serde::de::value::{MapAccessDeserializer, MapDeserializer, SeqDeserializer};
use serde::de::{self, DeserializeOwned, Deserializer, Expected, IntoDeserializer, Unexpected, Visitor};
use serde_json::{Map, Value};
use std::fmt::Display;

/// The value is not of the type.
#[derive(Debug, thiserror::Error)]
#[error("not of this type")]
pub struct Mismatch;

/// Reads a value as a type.
pub fn typed<T: DeserializeOwned>(value: &Value) -> Result<T, Mismatch> {
    T::deserialize(Plain(value))
}

macro_rules! mismatches {
    ($($name:ident($($kind:ty),*)),*) => {
        $(fn $name($(_: $kind),*) -> Self { Self })*
    };
}

impl de::Error for Mismatch {
    fn custom<T: Display>(_: T) -> Self {
        Self
    }

    mismatches!(
        invalid_type(Unexpected, &dyn Expected),
        invalid_value(Unexpected, &dyn Expected),
        invalid_length(usize, &dyn Expected),
        unknown_variant(&str, &'static [&'static str]),
        unknown_field(&str, &'static [&'static str]),
        missing_field(&'static str),
        duplicate_field(&'static str)
    );
}

#[derive(Clone, Copy)]
struct Plain<'a>(&'a Value);

fn entries(object: &Map<String, Value>) -> MapDeserializer<'_, impl Iterator<Item = (&str, Plain<'_>)>, Mismatch> {
    MapDeserializer::new(object.iter().map(|(key, value)| (key.as_str(), Plain(value))))
}

fn items(list: &[Value]) -> SeqDeserializer<impl Iterator<Item = Plain<'_>>, Mismatch> {
    SeqDeserializer::new(list.iter().map(Plain))
}

impl<'a> IntoDeserializer<'a, Mismatch> for Plain<'a> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

/// Each method visits the one kind of value that it is asked for.
macro_rules! visits {
    ($($name:ident($($kind:ty),*) $read:ident $visit:ident $($wrap:ident)?;)*) => {
        $(#[inline(never)]
        fn $name<V: Visitor<'a>>(self, $(_: $kind,)* visitor: V) -> Result<V::Value, Mismatch> {
            visitor.$visit($($wrap)?(self.0.$read().ok_or(Mismatch)?))
        })*
    };
}

impl<'a> Deserializer<'a> for Plain<'a> {
    type Error = Mismatch;

    fn deserialize_any<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        match self.0 {
            Value::Null => visitor.visit_unit(),
            Value::Bool(_) => self.deserialize_bool(visitor),
            Value::Number(number) if number.is_f64() => self.deserialize_f64(visitor),
            Value::Number(number) if number.is_u64() => self.deserialize_u64(visitor),
            Value::Number(_) => self.deserialize_i64(visitor),
            Value::String(_) => self.deserialize_str(visitor),
            Value::Array(_) => self.deserialize_seq(visitor),
            Value::Object(_) => self.deserialize_map(visitor),
        }
    }

    #[inline(never)]
    fn deserialize_option<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        if self.0.is_null() { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_newtype_struct<V: Visitor<'a>>(self, _: &str, visitor: V) -> Result<V::Value, Mismatch> {
        visitor.visit_newtype_struct(self)
    }

    #[inline(never)]
    fn deserialize_enum<V: Visitor<'a>>(self, _: &str, _: &[&str], visitor: V) -> Result<V::Value, Mismatch> {
        match self.0 {
            Value::String(word) => visitor.visit_enum(word.as_str().into_deserializer()),
            Value::Object(object) => visitor.visit_enum(MapAccessDeserializer::new(entries(object))),
            _ => Err(Mismatch),
        }
    }

    fn deserialize_ignored_any<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        visitor.visit_unit()
    }

    visits! {
        deserialize_bool() as_bool visit_bool;
        deserialize_f64() as_f64 visit_f64;
        deserialize_i64() as_i64 visit_i64;
        deserialize_u8() as_u64 visit_u64;
        deserialize_u32() as_u64 visit_u64;
        deserialize_u64() as_u64 visit_u64;
        deserialize_str() as_str visit_borrowed_str;
        deserialize_string() as_str visit_borrowed_str;
        deserialize_seq() as_array visit_seq items;
        deserialize_tuple(usize) as_array visit_seq items;
        deserialize_map() as_object visit_map entries;
        deserialize_struct(&str, &[&str]) as_object visit_map entries;
    }

    serde::forward_to_deserialize_any! {
        <V: Visitor<'a>> i8 i16 i32 u16 f32 char bytes byte_buf unit unit_struct tuple_struct identifier
    }
}
