//! Gravity, modal, linear and pushover analysis. Nothing here knows a code.

mod combination;
mod control;
mod effects;
mod elastic;
mod events;
mod gravity;
mod member_state;
mod modal;
mod pushover;

pub use combination::{combine_modes, correlation, enough_modes};
pub use effects::{Effects, FloorEffect, MemberEffect};
pub use elastic::{Elastic, elastic_gravity};
pub use gravity::Loaded;
pub use member_state::MemberResponse;
pub use modal::{Mode, dominant_mode, modes};
pub use pushover::{Curve, Direction, FloorMotion, Pushover, Snapshot, Stop};
