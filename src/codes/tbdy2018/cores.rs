//! The existing concrete strength from core tests (15.2.4.3, 15.2.5.3).

use super::cite;
use crate::message::{Note, Result, assessment as say, input};
use crate::model::Knowledge;
use schemars::JsonSchema;
use serde::Serialize;

/// The strength that a set of cores gives.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct ExistingStrength {
    /// f_cm, MPa.
    pub fc: f64,
    /// How it was found.
    pub notes: Vec<Note>,
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

/// f_cm from the cores' strengths, MPa. The standard deviation is that of a sample.
pub fn existing_strength(cores: &[f64], knowledge: Knowledge) -> Result<ExistingStrength> {
    if cores.len() < 3 {
        return Err(cite(input::too_few_cores(cores.len()), "15.2.4.3").at("options.cores").into());
    }
    let mut sorted = cores.to_vec();
    sorted.sort_by(f64::total_cmp);
    let mut notes = Vec::new();
    if knowledge == Knowledge::Comprehensive && cores.len() < 9 {
        notes.push(say::cores_too_few_for_comprehensive(cores.len()));
    }
    let fc = if cores.len() == 3 {
        notes.push(say::cores_lowest(sorted[0]));
        sorted[0]
    } else {
        if sorted[0] < 0.75 * mean(&sorted[1..]) {
            notes.push(say::core_discarded(sorted.remove(0)));
        }
        let mean = mean(&sorted);
        let deviation =
            (sorted.iter().map(|core| (core - mean).powi(2)).sum::<f64>() / (sorted.len() - 1) as f64).sqrt();
        let strength = (mean - deviation).max(0.85 * mean);
        notes.push(say::cores_statistics(sorted.len(), mean, deviation, strength));
        strength
    };
    let clause = if knowledge == Knowledge::Limited || cores.len() == 3 { "15.2.4.3" } else { "15.2.5.3" };
    Ok(ExistingStrength { fc, notes: notes.into_iter().map(|note| cite(note, clause)).collect() })
}
