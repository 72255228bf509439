//! Material laws, section forces, moment-curvature and yield surfaces.
//! Compression is positive, and a positive moment compresses the side where y or z is positive.

pub mod confinement;
mod curvature;
mod material;
mod resultant;
mod surface;

pub use curvature::{Governing, MomentCurvature, SectionState, Stepping, StrainLimit, StrainLimits};
pub use material::{Concrete, Steel};
pub use resultant::{Bending, Section};
pub use surface::{Facet, YieldSurface};
