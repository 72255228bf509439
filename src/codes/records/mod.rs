//! The demand on a building by time histories of its equivalent system (TBDY 2018 5B.4), and what follows from those.

mod demand;
mod fragility;
mod scaling;

pub use demand::{RecordDemand, RecordPeak};
pub use fragility::{Fragility, IncrementalCurve, incremental};
pub use scaling::{ScaledSet, ScalingRules, artificial_set};
