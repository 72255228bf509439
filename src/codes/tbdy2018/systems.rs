//! The structural systems of Table 4.1.

use crate::model::System;

/// What resists the earthquake.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Family {
    Frames,
    Walls,
    Braces,
    /// Frames with walls or braces. The rows are those that hold instead if these take too much, or too little.
    Dual {
        above: Option<System>,
        below: Option<System>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Ductility {
    High,
    Mixed,
    Limited,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Row {
    /// R.
    pub behaviour: f64,
    /// D.
    pub overstrength: f64,
    /// The least BYS that it is allowed for; none for a single storey of up to 12 m.
    pub least_class: Option<u8>,
    pub family: Family,
    pub ductility: Ductility,
}

impl System {
    pub(super) fn row(self) -> Row {
        use {Ductility::*, Family::*, System::*};
        let strong = |walls: System| Dual { above: Some(walls), below: None };
        let weak = |frames: System| Dual { above: None, below: Some(frames) };
        let (behaviour, overstrength, least_class, family, ductility) = match self {
            A11 | C11 => (8.0, 3.0, 3, Frames, High),
            A12 => (7.0, 2.5, 2, Walls, High),
            A13 => (6.0, 2.5, 2, Walls, High),
            A14 => (8.0, 2.5, 2, strong(A12), High),
            A15 => (7.0, 2.5, 2, strong(A13), High),
            A16 => (3.0, 2.0, 0, Frames, High),
            A21 => (6.0, 2.5, 4, weak(A31), Mixed),
            A22 => (5.0, 2.5, 4, weak(A31), Mixed),
            A23 => (6.0, 2.5, 6, weak(A31), Mixed),
            A24 => (5.0, 2.5, 6, weak(A31), Mixed),
            A31 | C31 => (4.0, 2.5, 7, Frames, Limited),
            A32 => (4.0, 2.0, 6, Walls, Limited),
            A33 => (4.0, 2.0, 6, weak(A31), Limited),
            C12 => (8.0, 2.5, 2, Braces, High),
            C13 => (5.0, 2.0, 4, Braces, High),
            C14 => (8.0, 3.0, 2, strong(A12), High),
            C15 => (6.0, 2.5, 2, strong(A13), High),
            C16 => (4.0, 2.0, 0, Frames, High),
            C21 => (6.0, 2.5, 4, weak(C31), Mixed),
            C22 => (5.0, 2.0, 4, weak(C31), Mixed),
            C32 => (3.0, 2.0, 8, Braces, Limited),
            C33 => (4.0, 2.0, 7, weak(C31), Limited),
        };
        Row { behaviour, overstrength, least_class: (least_class > 0).then_some(least_class), family, ductility }
    }

    /// Its name in the table.
    pub fn name(self) -> String {
        format!("{self:?}")
    }
}
