//! The existing concrete strength from core tests (15.2.4.3, 15.2.5.3).

use super::cite;
use crate::codes::ExistingStrength;
use crate::codes::rc::mean_and_deviation;
use crate::message::{Result, assessment as say, input};
use crate::model::Knowledge;
use crate::order::SortByNumber;

/// f_cm from the cores' strengths, MPa.
pub fn existing_strength(cores: &[f64], knowledge: Knowledge) -> Result<ExistingStrength> {
    if cores.len() < 3 {
        return Err(cite(input::too_few_cores(3, cores.len()), "15.2.4.3").at("options.cores").into());
    }
    let mut sorted = cores.to_vec();
    sorted.sort_by_number(|strength| *strength);
    let mut notes = Vec::new();
    let too_few = knowledge == Knowledge::Comprehensive && cores.len() < 9;
    notes.extend(too_few.then(|| say::cores_too_few_for_level(cores.len())));
    let fc = if cores.len() == 3 {
        notes.push(say::cores_lowest(sorted[0]));
        sorted[0]
    } else {
        if sorted[0] < 0.75 * mean_and_deviation(&sorted[1..]).0 {
            notes.push(say::core_discarded(sorted.remove(0)));
        }
        let (mean, deviation) = mean_and_deviation(&sorted);
        let strength = (mean - deviation).max(0.85 * mean);
        notes.push(say::cores_statistics(sorted.len(), mean, deviation, strength));
        strength
    };
    let clause = if knowledge != Knowledge::Comprehensive || cores.len() == 3 { "15.2.4.3" } else { "15.2.5.3" };
    let notes: Vec<_> = notes.into_iter().map(|note| cite(note, clause)).collect();
    Ok(ExistingStrength { fc, shortfall: too_few.then(|| notes[0].clone()), notes })
}
