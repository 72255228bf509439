//! Tables.

use super::pen::{Outcome, Pen, text_width};
use crate::plot::{Ink, Table};
use plotters::prelude::DrawingBackend;
use plotters::style::text_anchor::HPos;

const ROW: f64 = 30.0;
const HEADING: f64 = 48.0;
const PADDING: f64 = 10.0;

/// The runs of columns under one shared heading, as (first column, count).
fn groups(table: &Table) -> impl Iterator<Item = (usize, usize)> {
    let runs = table.columns.chunk_by(|a, b| a.group.is_some() && a.group == b.group);
    runs.scan(0, |next, run| Some((std::mem::replace(next, *next + run.len()), run.len())))
}

fn column_widths(table: &Table) -> Vec<f64> {
    let widths = table.columns.iter().enumerate().map(|(index, column)| {
        let cells = table.rows.iter().filter_map(|row| row.get(index)).map(|cell| text_width(&cell.text));
        cells.fold(text_width(&column.heading), f64::max) + PADDING
    });
    let mut widths: Vec<f64> = widths.collect();
    for (first, count) in groups(table) {
        let run = &mut widths[first..first + count];
        let lacking = table.columns[first].group.as_deref().map_or(0.0, text_width) + PADDING - run.iter().sum::<f64>();
        run.iter_mut().for_each(|width| *width += lacking.max(0.0) / count as f64);
    }
    widths
}

/// The width and height that a table takes when it is offered a width, px.
pub(super) fn size(table: &Table, offered: f64) -> [f64; 2] {
    [offered.max(column_widths(table).iter().sum::<f64>().ceil()), HEADING + ROW * table.rows.len() as f64 + 1.0]
}

pub(super) fn draw<B: DrawingBackend>(pen: &Pen<B>, table: &Table) -> Outcome<B> {
    let widths = column_widths(table);
    let stretch = pen.canvas.width / widths.iter().sum::<f64>();
    let edges: Vec<f64> = (0..=widths.len()).map(|index| stretch * widths[..index].iter().sum::<f64>()).collect();
    let middle = |first: usize, count: usize| (edges[first] + edges[first + count]) / 2.0;
    for (first, count) in groups(table) {
        if let Some(group) = &table.columns[first].group {
            pen.text(group, [middle(first, count), 11.0], Ink::Text, HPos::Center)?;
            pen.line(&[[edges[first] + 4.0, 23.0], [edges[first + count] - 4.0, 23.0]], Ink::Rule, 1.0)?;
        }
    }
    for (index, column) in table.columns.iter().enumerate() {
        pen.text(&column.heading, [middle(index, 1), 36.0], Ink::Muted, HPos::Center)?;
    }
    pen.line(&[[0.0, HEADING], [pen.canvas.width, HEADING]], Ink::Concrete, 1.0)?;
    for (number, row) in table.rows.iter().enumerate() {
        let top = HEADING + ROW * number as f64;
        for (index, cell) in row.iter().enumerate().take(widths.len()) {
            if let Some(ink) = cell.ink {
                let (left, right) = (edges[index] + 2.0, edges[index + 1] - 2.0);
                pen.fill(
                    &[[left, top + 3.0], [right, top + 3.0], [right, top + ROW - 3.0], [left, top + ROW - 3.0]],
                    ink,
                    0.3,
                )?;
            }
            let ink = if cell.number == Some(0.0) { Ink::Muted } else { Ink::Text };
            pen.text(&cell.text, [middle(index, 1), top + ROW / 2.0 + 1.0], ink, HPos::Center)?;
        }
        pen.line(&[[0.0, top + ROW], [pen.canvas.width, top + ROW]], Ink::Rule, 1.0)?;
    }
    Ok(())
}
