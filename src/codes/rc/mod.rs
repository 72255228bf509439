//! Reinforced concrete as the codes treat it: curves, hinges, shear and joints.

mod backbone;
mod hinge;
mod joint;
mod section;
mod shear;

pub use backbone::curvature_backbone;
pub use hinge::{HingeShape, reduced_strain_limits, rotation_limits, steel_index};
pub use joint::{Joint, joint_strength};
pub use section::{CodeSection, SectionRules, Sense};
pub use shear::{ShearParts, loses_concrete_shear, root_strength, shear_law, shear_ratio};

/// The mean of test results, and their standard deviation as a sample.
pub(crate) fn mean_and_deviation(results: &[f64]) -> (f64, f64) {
    let mean = results.iter().sum::<f64>() / results.len() as f64;
    (mean, (results.iter().map(|result| (result - mean).powi(2)).sum::<f64>() / (results.len() - 1) as f64).sqrt())
}
