//! The calculation report: one HTML file that needs nothing else, laid out for A4.

mod html;
mod inputs;
mod summary;

pub use inputs::mode_table;
pub use summary::{classes_line, verdict_lines};

use crate::codes::tbdy2018::pushover::{Assessment, HazardResult};
use crate::message::{Language, Result, report as say};
use crate::model::Model;
use crate::plot::Figure;
use crate::plot::compose::{CaseFigures, Writer, worst_members};
use html::Page;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// How to write a report.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct ReportOptions {
    /// The language.
    pub language: Language,
    /// How to assess the building.
    pub assess: crate::AssessOptions,
    /// The date to print, as text. Without it the same model always gives the same file.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub date: Option<String>,
}

/// Assesses a building and writes the report.
pub fn report(model: &Model, options: &ReportOptions) -> Result<String> {
    let (assessment, writer) = (crate::assess(model, &options.assess)?, Writer(options.language));
    let title = writer.say(say::title());
    let mut page = Page::new(model.name.as_deref().unwrap_or(&title), options.language);
    let byline = [Some(title), Some(writer.say(say::made_with(env!("CARGO_PKG_VERSION")))), options.date.clone()];
    page.text("p class=\"muted\"", &byline.into_iter().flatten().collect::<Vec<_>>().join(" · "));
    model.description.iter().for_each(|description| page.text("p", description));
    page.text("p class=\"notice\"", &writer.say(say::disclaimer()));
    conclusions(&mut page, &assessment, writer);
    inputs::write(&mut page, model, &assessment, writer)?;
    for hazard in &assessment.hazards {
        results(&mut page, hazard, writer)?;
    }
    page.text("h2", &writer.say(say::model_file()));
    page.text("pre", &serde_json::to_string(model).unwrap_or_default());
    Ok(page.finish())
}

fn conclusions(page: &mut Page, assessment: &Assessment, writer: Writer) {
    page.text("h2", &writer.say(say::verdict()));
    for hazard in &assessment.hazards {
        for (index, line) in verdict_lines(hazard).into_iter().enumerate() {
            page.text(if index == 0 { "p class=\"verdict\"" } else { "p" }, &writer.say(line));
        }
    }
    let conditions = assessment.conditions.iter().map(|condition| {
        let state = if condition.met { say::condition_met() } else { say::condition_not_met() };
        crate::message::label::of_part(state, condition.note.clone())
    });
    let lists = [
        (say::notes(), assessment.notes.clone()),
        (say::conditions(), conditions.collect()),
        (say::choices(), assessment.choices.clone()),
    ];
    for (heading, notes) in lists.into_iter().filter(|(_, notes)| !notes.is_empty()) {
        page.text("h2", &writer.say(heading));
        page.list(notes.into_iter().map(|note| writer.say(note)));
    }
}

fn results(page: &mut Page, hazard: &HazardResult, writer: Writer) -> Result<()> {
    page.text("h2 class=\"fresh\"", &writer.say(say::results_for(hazard.hazard.name())));
    let cases = || hazard.cases.iter().map(|case| CaseFigures { hazard, case, strengthened: false, writer });
    cases().take(1).for_each(|figures| page.table(&figures.directions()));
    for figures in cases() {
        page.figures(&[figures.pushover(), figures.capacity()].map(Figure::Chart), [440.0, 330.0])?;
        page.table(&figures.storeys());
        page.list(figures.case.as_is.rule.iter().chain([&figures.case.stop_note]).map(|note| note.text(writer.0)));
    }
    page.table(&worst_members(hazard, writer));
    Ok(())
}
