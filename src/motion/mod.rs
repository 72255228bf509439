//! Ground motions: records, their spectra and measures, artificial ones, and systems with one degree of freedom.
//! Nothing here knows a code.

mod artificial;
mod elastic;
mod hysteresis;
mod oscillator;
mod record;

pub use artificial::artificial;
pub use elastic::{elastic_response, log_spaced, spectral_acceleration};
pub use hysteresis::{Backbone, Hysteresis};
pub use oscillator::{Oscillator, Peak};
pub use record::{MAX_SAMPLES, Measures, Record, Recording, pair};

/// The damping that the codes' spectra are for.
pub const DAMPING: f64 = 0.05;
