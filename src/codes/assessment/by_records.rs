//! Pushes a building to the spectral demand or, where the code rejects that, to the demand of time histories.

use super::verdict::is_reliable;
use super::{Case, Earthquake, Surveyor};
use crate::analysis::Loaded;
use crate::codes::records::{RecordDemand, ScaledSet, artificial_set};
use crate::codes::{Condition, Spectrum, Subject, pushover, pushover::Load};
use crate::message::{Note, Result, assessment, history, motion as say};
use crate::model::Hazard;
use crate::motion::Recording;

/// Nearer to a fault than this, the spectral demand is not valid, km.
pub(in crate::codes) const NEAR_FAULT: f64 = 15.0;
/// Of the artificial records that an assessment makes for itself.
pub(in crate::codes) const SEED: u32 = 1;

/// The directions of loading at their demands, and what those rest on.
#[derive(Default)]
pub(in crate::codes) struct Demands {
    pub cases: Vec<Case>,
    pub conditions: Vec<Condition>,
    pub scaled: Option<ScaledSet>,
    pub notes: Vec<Note>,
}

impl Subject<'_> {
    /// `records` come with whether a verdict could follow at all; if not, no artificial ones are made.
    pub(super) fn push(
        &self,
        surveyor: &Surveyor,
        loaded: &Loaded,
        &Earthquake { hazard, spectrum, .. }: &Earthquake,
        (load, records, is_permitted): (&Load, &[Recording], bool),
        progress: &mut dyn FnMut(f64),
    ) -> Result<Demands> {
        let (code, mut found) = (self.structure.code, Demands::default());
        found.cases = pushover::cases(surveyor, loaded, load, (&spectrum, &[]), &mut |share| progress(0.9 * share))?;
        let (facts, distance) = (code.facts(), self.model.site()?.fault_distance);
        if !facts.rejects_falling_curve {
            return Ok(found);
        }
        let is_near = distance.is_some_and(|distance| distance < NEAR_FAULT);
        if let Load::Modes(_) = load {
            let note = distance.map(|distance| if is_near { history::near_fault_needs_history } else { assessment::condition_fault }(distance));
            found.conditions.extend(
                note.map(|note| code.require(!is_near, note.at("site.fault_distance"), facts.clauses.falling_curve)),
            );
            return Ok(found);
        }
        let is_rejected = is_near || found.cases.iter().any(|case| case.falls);
        let given = (is_rejected && !records.is_empty()).then(|| self.scale(records, hazard, &spectrum, &found.cases));
        let is_fit = given.as_ref().is_some_and(|scaled| scaled.met && !(is_near && scaled.artificial));
        if let Some(distance) = distance {
            let note = if !is_near {
                assessment::condition_fault
            } else if is_fit {
                say::near_fault_records
            } else {
                say::near_fault_needs_records
            };
            found.conditions.push(code.require(
                !is_near || is_fit,
                note(distance).at("site.fault_distance"),
                facts.clauses.falling_curve,
            ));
        }
        let is_open = |case: &Case| {
            case.falls && [&case.as_is, &case.if_strengthened].iter().any(|outcome| !is_reliable(code, case, outcome))
        };
        let made;
        let (records, scaled) = match given {
            Some(scaled) if is_fit => (records, scaled),
            Some(scaled) if is_near => {
                return Ok(Demands { conditions: [found.conditions, scaled.conditions].concat(), ..found });
            }
            _ if is_near || !is_permitted || !found.cases.iter().any(is_open) => return Ok(found),
            unfit => {
                found.notes.extend(
                    unfit
                        .and_then(|scaled| Condition::unmet(&scaled.conditions).into_iter().next())
                        .map(say::records_not_used),
                );
                made = artificial_set(&spectrum, facts.scaling.least, 1, SEED);
                (&made[..], self.scale(&made, hazard, &spectrum, &found.cases))
            }
        };
        let demand = |case: &Case| {
            if is_near || case.falls { pushover::record_demand(loaded, case, (records, &scaled)) } else { Ok(None) }
        };
        let demands: Vec<Option<RecordDemand>> = found.cases.iter().map(demand).collect::<Result<_>>()?;
        if found
            .cases
            .iter()
            .zip(&demands)
            .any(|(case, demand)| demand.as_ref().is_some_and(|demand| demand.mean > case.target_roof))
        {
            found.cases = pushover::cases(surveyor, loaded, load, (&spectrum, &demands), &mut |share| {
                progress(0.9 + 0.1 * share)
            })?;
        }
        found.cases.iter_mut().zip(demands).for_each(|(case, demand)| case.by_records = demand);
        let (used, missed): (Vec<&Case>, Vec<_>) = found.cases.iter().partition(|case| case.by_records.is_some());
        found.conditions.extend(
            missed
                .first()
                .filter(|_| is_near)
                .map(|case| code.require(false, say::no_equivalent_system(case.direction.label()), "5B.4")),
        );
        let directions: Vec<_> = used.iter().map(|case| case.direction.label()).collect();
        let account = if scaled.artificial { say::demand_by_artificial_records } else { say::demand_by_records };
        found.notes.extend(
            (!used.is_empty())
                .then(|| code.cite(account(hazard.label(), &directions.join(", "), records.len()), "5B.3.6, 5B.4")),
        );
        Ok(Demands { scaled: Some(scaled), ..found })
    }

    /// Scales records over the periods of all directions.
    pub(crate) fn scale(
        &self,
        records: &[Recording],
        hazard: Hazard,
        spectrum: &Spectrum,
        cases: &[Case],
    ) -> ScaledSet {
        let periods = cases.iter().filter_map(|case| Some(case.demand?.system.period));
        let dominant = periods
            .fold([f64::MAX, 0.0_f64], |[shortest, longest], period| [shortest.min(period), longest.max(period)]);
        ScaledSet::new(records, (self.structure.code, hazard, spectrum), dominant, false, None)
    }

    /// The time histories of each of an assessment's directions, whether or not the code needs them.
    pub(crate) fn record_demands(
        &self,
        dead_load_factor: f64,
        cases: &[Case],
        set: (&[Recording], &ScaledSet),
    ) -> Result<Vec<Option<RecordDemand>>> {
        let frame = self.structure.frame(dead_load_factor)?;
        let loaded = Loaded::new(&frame, self.structure.modelling.p_delta)?;
        cases.iter().map(|case| pushover::record_demand(&loaded, case, set)).collect()
    }
}
