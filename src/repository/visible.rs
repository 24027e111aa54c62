//! A filter's answer in SQL: bind it as a parameter, and ask `allows(?1, id)`.

use std::collections::BTreeSet;

use rusqlite::functions;
use rusqlite::types::{Null, ToSql, ToSqlOutput, ValueRef};
use serde::Serialize;

use crate::entity::visible::Visible;

/// For the SQL function `allows(filter, id)`.
impl<Id: Serialize> ToSql for Visible<Id> {
    fn to_sql(&self) -> rusqlite::Result<ToSqlOutput<'_>> {
        let (ids, newest) = match self {
            Self::All => return Ok(Null.into()),
            Self::Only(ids) => (ids, None),
            Self::AllBut { hidden, newest } => (hidden, Some(newest)),
        };
        let json = serde_json::to_string(&(ids, newest));
        json.map(Into::into).map_err(|error| rusqlite::Error::ToSqlConversionFailure(error.into()))
    }
}

fn from_sql(value: ValueRef) -> serde_json::Result<Visible<i64>> {
    if value == ValueRef::Null {
        return Ok(Visible::All);
    }
    Ok(match serde_json::from_str::<(BTreeSet<i64>, _)>(value.as_str().unwrap_or_default())? {
        (ids, None) => Visible::Only(ids),
        (hidden, Some(newest)) => Visible::AllBut { hidden, newest },
    })
}

/// SQLite keeps the parsed filter from row to row. Only `All` allows a NULL id.
pub(super) fn allows(call: &mut functions::Context) -> rusqlite::Result<bool> {
    let visible = call.get_or_create_aux(0, from_sql)?;
    Ok(call.get::<Option<i64>>(1)?.map_or(*visible == Visible::All, |id| visible.allows(id)))
}

#[cfg(test)]
mod tests {
    use proptest::collection::btree_set;
    use proptest::prelude::*;
    use proptest::test_runner::{RngSeed, TestRunner};

    use super::Visible;
    use crate::repository::db::{Db, list};

    fn filters() -> impl Strategy<Value = Visible<i64>> {
        prop_oneof![
            Just(Visible::All),
            btree_set(0..8_i64, 0..6).prop_map(Visible::Only),
            (btree_set(0..8_i64, 0..6), 0..8_i64)
                .prop_map(|(hidden, newest)| Visible::all_but(hidden, newest)),
        ]
    }

    #[test]
    fn what_is_newer_than_a_filter_knew_stays_hidden() {
        assert_eq!([1, 2, 3, 4].map(|id| Visible::all_but([2], 3).allows(id)), [true, false, true, false]);
    }

    #[test]
    fn sql_allows_just_what_both_of_two_filters_allow() {
        let folder = tempfile::tempdir().unwrap();
        let (db, ids) = (Db::open(&folder.path().join("test.db")).unwrap(), Vec::from_iter(0..10_i64));
        let config =
            ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() };
        let outcome = TestRunner::new(config).run(&(filters(), filters()), |(one, other)| {
            let expected: Vec<i64> =
                ids.iter().copied().filter(|&id| one.allows(id) && other.allows(id)).collect();
            let sql = "SELECT value FROM json_each(?1) WHERE allows(?2, value)";
            prop_assert_eq!(db.column::<i64>(sql, (list(&ids).unwrap(), one.and(other))).unwrap(), expected);
            Ok(())
        });
        outcome.unwrap();
    }
}
