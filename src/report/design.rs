//! The part of the report on the reduced forces of a design.

use super::html::Page;
use super::{lateral_lines, procedure_line, remarks};
use crate::analysis::Direction;
use crate::codes::{Code, Method, Purpose, Structure, Subject};
use crate::message::{Result, report as say};
use crate::model::Model;
use crate::plot::Figure;
use crate::plot::compose::{LateralFigures, Writer};

/// Equivalent lateral forces and modal combination along both axes. Members' forces are left to the page and the API.
pub(super) fn write(page: &mut Page, model: &Model, code: Code, writer: Writer) -> Result<()> {
    Subject::study(model, &Structure::elastic(model, code, Purpose::Design)?, |subject| {
        for method in [Method::LinearStatic, Method::LinearModal] {
            page.text("h2 class=\"fresh\"", &writer.say(say::design_forces(procedure_line(code, method))));
            let axes = subject.structure.building.axes();
            for direction in axes.clone().map(|axis| Direction::ALL[2 * axis]) {
                let summary = match subject.lateral(method, direction, None) {
                    Ok(result) => result.summary,
                    Err(error) => {
                        page.text("p", &error.located(writer.0));
                        return Ok(());
                    }
                };
                let figures = LateralFigures { summary: &summary, writer };
                page.text("h3", direction.label());
                page.list(lateral_lines(&summary).into_iter().map(|line| writer.say(line)));
                let tables = [Some(figures.base_shear()), figures.modes(), Some(figures.storeys())];
                tables.iter().flatten().for_each(|table| page.table(table));
                page.mixed(&[figures.spectrum(), figures.drifts()].map(Figure::Chart))?;
                let choices = if direction.axis() + 1 == axes.end { &summary.choices[..] } else { &[] };
                remarks(page, "h4", &summary.notes, &summary.conditions, choices, writer);
            }
        }
        Ok(())
    })
}
