//! What a filter lets a viewer see.

use std::collections::BTreeSet;

/// A filter's answer.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Visible<Id> {
    /// This filter hides nothing.
    All,
    /// Only these. An empty set hides everything.
    Only(BTreeSet<Id>),
    /// Made by [`all_but`](Self::all_but).
    #[non_exhaustive]
    AllBut {
        /// What is left out.
        hidden: BTreeSet<Id>,
        /// The highest id that is let in.
        newest: Id,
    },
}

impl<Id: Ord> Visible<Id> {
    /// Only these.
    pub fn only(ids: impl IntoIterator<Item = Id>) -> Self {
        Self::Only(ids.into_iter().collect())
    }

    /// For hiding a few among many. Look up the `newest` id first and the `hidden` ones after it: what
    /// is made in between, or later in the request, then stays hidden.
    pub fn all_but(hidden: impl IntoIterator<Item = Id>, newest: Id) -> Self {
        Self::AllBut { hidden: hidden.into_iter().collect(), newest }
    }

    /// Whether `id` may be seen.
    pub fn allows(&self, id: Id) -> bool {
        self.holds(&id)
    }

    /// What both allow.
    #[must_use]
    pub fn and(self, other: Self) -> Self {
        match (self, other) {
            (Self::All, other) | (other, Self::All) => other,
            (Self::Only(mut ids), other) | (other, Self::Only(mut ids)) => {
                ids.retain(|id| other.holds(id));
                Self::Only(ids)
            }
            (Self::AllBut { hidden, newest }, Self::AllBut { hidden: more, newest: other }) => {
                Self::all_but(hidden.into_iter().chain(more), newest.min(other))
            }
        }
    }

    fn holds(&self, id: &Id) -> bool {
        match self {
            Self::All => true,
            Self::Only(ids) => ids.contains(id),
            Self::AllBut { hidden, newest } => id <= newest && !hidden.contains(id),
        }
    }
}
