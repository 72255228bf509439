//! The part of the report on records: those that the demands are from, and the study of those that were given.

use super::html::Page;
use super::{condition_line, remarks};
use crate::codes::assessment::Assessment;
use crate::codes::records::ScaledSet;
use crate::message::{Result, label, motion as say};
use crate::model::Model;
use crate::motion::Recording;
use crate::plot::compose::{self, Writer};
use crate::{DemandOptions, record_demand, record_figures};

fn write_set(page: &mut Page, scaled: &ScaledSet, writer: Writer) -> Result<()> {
    page.list(scaled.conditions.iter().map(|condition| writer.say(condition_line(condition))));
    page.mixed(&compose::scaling(scaled, writer))
}

pub(super) fn write(
    page: &mut Page,
    model: &Model,
    assessment: &Assessment,
    records: &[Recording],
    writer: Writer,
) -> Result<()> {
    for (hazard, scaled) in assessment.hazards.iter().filter_map(|hazard| Some((hazard, hazard.records.as_ref()?))) {
        let title = if scaled.artificial { say::demands_by_artificial } else { say::demands_by_records };
        page.text("h2 class=\"fresh\"", &writer.say(title(hazard.hazard.label())));
        write_set(page, scaled, writer)?;
        for (case, demand) in hazard.cases.iter().filter_map(|case| Some((case, case.by_records.as_ref()?))) {
            page.table(&compose::record_peaks(
                label::of_case(say::each_demand(), hazard.hazard.label(), case.direction.label()),
                demand,
                writer,
            ));
        }
    }
    if records.is_empty() || assessment.code == crate::model::Code::Fema356 {
        return Ok(());
    }
    page.text("h2 class=\"fresh\"", &writer.say(say::records_and_fragility()));
    records.iter().try_for_each(|recording| page.mixed(&record_figures(Some(model), recording, writer.0)?))?;
    let study = record_demand(
        model,
        &DemandOptions { records: records.into(), code: Some(assessment.code), ..Default::default() },
    )?;
    remarks(page, "h3", &study.notes, &[], &[], writer);
    write_set(page, &study.scaled, writer)?;
    for (index, case) in study.cases.iter().enumerate() {
        page.mixed(&compose::study(&study, case.direction, writer)[index.min(1)..])?;
    }
    Ok(())
}
