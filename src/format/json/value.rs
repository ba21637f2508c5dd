//! A JSON or Python value that remembers where it was written.

use std::borrow::Cow;

use crate::error::{Error, Result};
use crate::format::source::Source;

pub(crate) struct Value<'a> {
    /// The input from the value on.
    pub at: &'a str,
    pub kind: Kind<'a>,
}

pub(crate) enum Kind<'a> {
    Null,
    Bool(bool),
    /// A string, or a number as it was written.
    Text(Cow<'a, str>),
    /// A bare word: a Python variable, or a key without quotes.
    Name(&'a str),
    /// A list or a tuple.
    List(Vec<Value<'a>>),
    Set(Vec<Value<'a>>),
    Map(Vec<(Value<'a>, Value<'a>)>),
}

impl<'a> Value<'a> {
    pub fn text(&self) -> Option<&str> {
        match &self.kind {
            Kind::Text(text) => Some(text),
            _ => None,
        }
    }

    pub fn is_null(&self) -> bool {
        matches!(self.kind, Kind::Null)
    }

    /// The text of a key, which may lack its quotes.
    pub fn key(&self) -> Option<&str> {
        if let Kind::Name(name) = self.kind {
            Some(name)
        } else {
            self.text()
        }
    }

    pub fn entries(&self) -> &[(Value<'a>, Value<'a>)] {
        if let Kind::Map(entries) = &self.kind {
            entries
        } else {
            &[]
        }
    }

    /// The members of a collection; a single value is a collection of one, and null and `{}` are
    /// empty.
    pub fn members(&self) -> &[Value<'a>] {
        match &self.kind {
            Kind::List(members) | Kind::Set(members) => members,
            Kind::Null => &[],
            Kind::Map(entries) if entries.is_empty() => &[],
            _ => std::slice::from_ref(self),
        }
    }

    /// The value of the first of `keys` that is there. They are in lower case without separators,
    /// so that `initialstate` finds `initial_state` and `initialState`.
    pub fn get(&self, keys: &[&str]) -> Option<&Value<'a>> {
        let spells = |key: &str, wanted: &str| {
            key.bytes()
                .filter(|byte| !b"_- ".contains(byte))
                .map(|byte| byte.to_ascii_lowercase())
                .eq(wanted.bytes())
        };
        let find = |wanted| {
            self.entries()
                .iter()
                .rev()
                .find(|(key, _)| key.key().is_some_and(|key| spells(key, wanted)))
        };
        keys.iter()
            .find_map(|wanted| find(wanted))
            .map(|(_, value)| value)
    }

    pub fn get_text(&self, keys: &[&str]) -> Option<&str> {
        self.get(keys)?.text()
    }

    /// The value as the name of a state or a symbol. A product's states are tuples, and a subset
    /// construction's sets.
    pub(in crate::format) fn name(&self, source: &Source) -> Result<Cow<'_, str>> {
        let names = || {
            self.members()
                .iter()
                .map(|member| member.name(source))
                .collect::<Result<Vec<_>>>()
        };
        match &self.kind {
            Kind::Text(text) => Ok(Cow::Borrowed(text)),
            Kind::Bool(value) => Ok(if *value { "True" } else { "False" }.into()),
            Kind::List(_) => Ok(format!("({})", names()?.join(",")).into()),
            Kind::Set(_) => {
                let mut names = names()?;
                names.sort_unstable();
                Ok(format!("{{{}}}", names.join(",")).into())
            }
            _ => Err(self.error(
                source,
                "a name should stand here",
                "Write it in quotes, as in \"q0\".",
            )),
        }
    }

    pub(in crate::format) fn error(
        &self,
        source: &Source,
        cause: impl Into<String>,
        remedy: &str,
    ) -> Error {
        source.error(self.at, cause, remedy)
    }
}
