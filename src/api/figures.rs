//! Results as figures, ready to draw or export.

use super::records::earthquake;
use super::section::cross_section;
use super::{CodeOptions, Comparison, SectionOptions, VariantComparison, section, spectrum};
use super::{HistoryResult, MeasureOptions, RecordStudy, SdofResult, TargetComparison, record_measures};
use crate::analysis::Direction;
use crate::codes::assessment::{HazardResult, MemberResult};
use crate::codes::design::LateralResult;
use crate::codes::records::ScaledSet;
use crate::message::{Language, Result, input, label, suggestion};
use crate::model::{Building, Code, Model};
use crate::motion::{DAMPING, Record, Recording};
use crate::plot::compose::{self, SectionFigures, Writer};
use crate::plot::{Chart, Figure, Table};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// Which case of an assessment to show.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct CaseOptions {
    /// The direction of loading.
    pub direction: Direction,
    /// Whether the limits shown are those with the brittle members strengthened.
    pub strengthened: bool,
    /// The language.
    pub language: Language,
}

/// The charts and tables of one case.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct CaseFigures {
    /// The pushover curves, with the demand and the levels' limits; or a linear method's ratios by storey.
    pub response: Chart,
    /// The spectrum, with the capacity diagram or a linear method's period.
    pub demand: Chart,
    /// Damage and level by storey.
    pub storeys: Table,
    /// Demands and limits of all four directions.
    pub directions: Table,
    /// Every member, the most damaged first.
    pub members: Table,
    /// Each mode's capacity diagram, in a multi-mode pushover.
    pub modes: Option<Chart>,
    /// The infills that brace the frame, if there are any.
    pub infills: Option<Table>,
}

/// The figures of one direction under one of an assessment's earthquakes.
pub fn case_figures(hazard: &HazardResult, options: &CaseOptions) -> Result<CaseFigures> {
    let case = hazard.cases.iter().find(|case| case.direction == options.direction);
    let case = case.ok_or_else(|| input::missing_key(options.direction.label()).at("cases"))?;
    let figures =
        compose::CaseFigures { hazard, case, strengthened: options.strengthened, writer: Writer(options.language) };
    Ok(CaseFigures {
        response: figures.response(),
        demand: figures.demand(),
        storeys: figures.storeys(),
        directions: figures.directions(),
        members: figures.members(),
        modes: figures.modes(),
        infills: figures.infills(),
    })
}

/// The calculation sheet of one of the members in a case of the model's assessment by a code.
pub fn member_sheet(model: &Model, result: &MemberResult, code: Code, language: Language) -> Result<Vec<Figure>> {
    let building = Building::new(model)?;
    // The curves shown are those of the worst hinge.
    let worst = result
        .hinges
        .iter()
        .rev()
        .max_by(|a, b| a.check.usage.total_cmp(&b.check.usage))
        .map_or(0, |hinge| hinge.end as usize);
    let member = building.members.iter().find(|member| member.name == result.member);
    let section = member.map(|member| &building.sections[member.hinge_sections[worst]]);
    let unknown = || {
        input::unknown_member(
            &result.member,
            suggestion(&result.member, building.members.iter().map(|member| member.name.as_str())),
        )
    };
    Ok(compose::member_sheet(code, result, section.ok_or_else(unknown)?, Writer(language)))
}

/// A section's drawing, moment-curvature curve, interaction diagram and values.
pub fn section_figures(model: &Model, options: &SectionOptions, language: Language) -> Result<Vec<Figure>> {
    let (found, writer) = (cross_section(model, options)?, Writer(language));
    if let Some(steel) = found.steel() {
        return Ok(compose::steel_section(&found.name, steel, model.code(options.code), writer));
    }
    let result = section(model, options)?;
    let drawing = found.rc().map(|detail| Figure::Drawing(compose::section_drawing(&found.name, detail, writer)));
    let curves = SectionFigures { result: &result, axial: options.axial, writer };
    let charts = [curves.moment_curvature(label::moment_curvature(), None), curves.interaction(label::interaction())];
    Ok(drawing.into_iter().chain(charts.map(Figure::Chart)).chain([Figure::Table(curves.values())]).collect())
}

/// The table of a site's factors, and its spectra.
pub fn spectrum_figures(model: &Model, options: &CodeOptions, language: Language) -> Result<Vec<Figure>> {
    Ok(compose::spectrum_charts(&spectrum(model, options)?, Writer(language)))
}

/// The charts and tables of an analysis with reduced forces.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct LateralFigures {
    /// The periods side by side, and the way from them to the base shear.
    pub base_shear: Table,
    /// The elastic and the reduced spectrum, with those periods.
    pub spectrum: Chart,
    /// The storeys' forces and shears.
    pub shears: Chart,
    /// The storeys' drifts against their limit.
    pub drifts: Chart,
    /// Forces, drifts and irregularities by storey.
    pub storeys: Table,
    /// The modes of a modal combination.
    pub modes: Option<Table>,
    /// Every member's forces.
    pub members: Table,
}

/// The figures of a result of `lateral` or `modal_combination`.
pub fn lateral_figures(result: &LateralResult, language: Language) -> LateralFigures {
    let figures = compose::LateralFigures { summary: &result.summary, writer: Writer(language) };
    LateralFigures {
        base_shear: figures.base_shear(),
        spectrum: figures.spectrum(),
        shears: figures.shears(),
        drifts: figures.drifts(),
        storeys: figures.storeys(),
        modes: figures.modes(),
        members: figures.members(&result.members),
    }
}

/// A comparison's verdicts, its charts of drift and damage, and its table by storey.
pub fn comparison_figures(comparison: &Comparison, language: Language) -> Vec<Figure> {
    compose::comparison(comparison, Writer(language))
}

/// The table of a comparison of variants or of a sweep, and its charts.
pub fn variant_figures(comparison: &VariantComparison, language: Language) -> Vec<Figure> {
    compose::variants(comparison, Writer(language))
}

/// A recording's traces, its spectra over that of the model's site if it has one, and its measures.
pub fn record_figures(model: Option<&Model>, recording: &Recording, language: Language) -> Result<Vec<Figure>> {
    let measure = |record: &Record| {
        record_measures(&MeasureOptions { record: record.clone(), damping: DAMPING, periods: Vec::new() })
    };
    let measures: Vec<_> = recording.components.iter().map(measure).collect::<Result<_>>()?;
    let site =
        model.and_then(|model| earthquake(model, None, None).ok()).map(|(_, hazard, spectrum)| (hazard, spectrum));
    Ok(compose::recording(recording, &measures, site, Writer(language)))
}

/// The spectra of a scaled set against the code's, and its factors.
pub fn scaling_figures(scaled: &ScaledSet, language: Language) -> Vec<Figure> {
    compose::scaling(scaled, Writer(language))
}

/// The response and the loop of a result of `sdof` that has its trace, and its numbers.
pub fn sdof_figures(result: &SdofResult, language: Language) -> Vec<Figure> {
    compose::response(result, Writer(language))
}

/// A study's table of demands, and for one direction its records, incremental curves and fragility.
pub fn demand_figures(study: &RecordStudy, options: &CaseOptions) -> Vec<Figure> {
    compose::study(study, options.direction, Writer(options.language))
}

/// A time history's roof displacement and one hinge's loop, if it has its trace; and its drifts, peaks and energy.
pub fn history_figures(result: &HistoryResult, language: Language) -> Vec<Figure> {
    compose::history(result, Writer(language))
}

/// The table of every method's demand, those on the curve, and the capacity spectrum with the trials of both linearisations.
pub fn target_figures(comparison: &TargetComparison, language: Language) -> Vec<Figure> {
    compose::targets(comparison, Writer(language))
}
