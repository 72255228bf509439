//! Gravity, modal and pushover analysis. Nothing here knows a code.

mod control;
mod elastic;
mod events;
mod gravity;
mod member_state;
mod modal;
mod pushover;

pub use elastic::{elastic_floor_displacements, elastic_gravity};
pub use gravity::Loaded;
pub use member_state::MemberResponse;
pub use modal::{Mode, dominant_mode, modes};
pub use pushover::{Curve, Direction, FloorMotion, Pushover, Snapshot, Stop};
