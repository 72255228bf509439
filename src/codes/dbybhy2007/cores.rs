//! The existing concrete strength from core tests (7.2.4 to 7.2.6).

use super::cite;
use crate::codes::ExistingStrength;
use crate::codes::rc::mean_and_deviation;
use crate::message::{Result, assessment as say, input};
use crate::model::Knowledge;

pub(super) fn existing_strength(cores: &[f64], knowledge: Knowledge) -> Result<ExistingStrength> {
    if cores.len() < 2 {
        return Err(cite(input::too_few_cores(2, cores.len()), "7.2").at("options.cores").into());
    }
    let ((mean, deviation), lowest) = (mean_and_deviation(cores), cores.iter().copied().fold(f64::MAX, f64::min));
    let (fc, note) = match knowledge {
        Knowledge::Limited => (lowest, say::cores_lowest_counts(lowest)),
        _ => (
            (mean - deviation).max(0.0),
            say::cores_mean_less_deviation(cores.len(), mean, deviation, mean - deviation),
        ),
    };
    let too_few = knowledge != Knowledge::Limited && cores.len() < 9;
    let shortfall = too_few.then(|| cite(say::cores_too_few_for_level(cores.len()), "7.2"));
    Ok(ExistingStrength { fc, notes: shortfall.iter().cloned().chain([cite(note, "7.2")]).collect(), shortfall })
}
