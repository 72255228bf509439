//! Turns results into figures.

mod assessment;
mod comparison;
mod history;
mod lateral;
mod linear;
mod members;
mod motion;
mod plan;
mod push;
mod section;
mod sheet;
mod spectrum;
mod steel;
mod study;
mod targets;
mod variants;

pub use assessment::CaseFigures;
pub use comparison::comparison;
pub use history::{elastic_check, history};
pub use lateral::LateralFigures;
pub use members::worst_members;
pub use motion::{recording, response, scaling};
pub use plan::plan;
pub use section::{SectionFigures, section_drawing};
pub use sheet::member_sheet;
pub use spectrum::spectrum_charts;
pub use steel::{steel_drawing, steel_section};
pub use study::{record_peaks, study};
pub use targets::targets;
pub use variants::{run_name, variants};

use super::{Cell, Chart, Column, Ink, Series, Stroke, Table};
use crate::message::{Language, Note, format_fixed, format_number};

/// Writes the parts of figures in one language.
#[derive(Clone, Copy, Debug)]
pub struct Writer(pub Language);

impl Writer {
    /// A note's text.
    pub fn say(self, note: Note) -> String {
        note.text(self.0)
    }

    /// A cell with a note's text.
    pub fn word(self, note: Note) -> Cell {
        Cell::from(self.say(note).as_str())
    }

    /// A cell with a number to so many decimals.
    pub fn fixed(self, number: f64, decimals: usize) -> Cell {
        Cell { text: format_fixed(number, decimals, self.0), number: Some(number), ink: None }
    }

    /// A cell with a number to four significant digits.
    pub fn number(self, number: f64) -> Cell {
        Cell { text: format_number(number, self.0), number: Some(number), ink: None }
    }

    /// Columns with no shared heading.
    pub fn columns(self, headings: impl IntoIterator<Item = Note>) -> Vec<Column> {
        headings.into_iter().map(|heading| Column { heading: self.say(heading), group: None }).collect()
    }

    /// Columns under a shared heading.
    pub fn grouped(self, group: Note, headings: impl IntoIterator<Item = Note>) -> Vec<Column> {
        let group = Some(self.say(group));
        self.columns(headings).into_iter().map(|column| Column { group: group.clone(), ..column }).collect()
    }

    /// A cell with a number to so many decimals, or a dash.
    pub fn maybe(self, number: Option<f64>, decimals: usize) -> Cell {
        number.map_or("–".into(), |number| self.fixed(number, decimals))
    }

    /// A cell with a ratio that may be endless.
    fn ratio(self, ratio: Option<f64>) -> Cell {
        ratio.map_or("∞".into(), |ratio| self.fixed(ratio, 2))
    }

    /// A table from groups of columns.
    pub fn table(self, title: Note, columns: &[Vec<Column>], rows: impl IntoIterator<Item = Vec<Cell>>) -> Table {
        Table { title: self.say(title), columns: columns.concat(), rows: rows.into_iter().collect() }
    }

    /// Columns that are headed by symbols, which read the same in every language.
    pub fn symbols(self, group: Option<Note>, symbols: &[&str]) -> Vec<Column> {
        let group = group.map(|group| self.say(group));
        symbols.iter().map(|&symbol| Column { heading: symbol.into(), group: group.clone() }).collect()
    }

    fn series(self, name: Note, ink: Ink, stroke: Stroke, points: impl IntoIterator<Item = [f64; 2]>) -> Series {
        Series { name: self.say(name), ink, stroke, points: points.into_iter().collect() }
    }

    fn chart(self, title: Note, x: Note, y: Note, series: Vec<Series>) -> Chart {
        Chart { title: self.say(title), x: self.say(x), y: self.say(y), series, cursor: None }
    }
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        Self { text: text.into(), ..Self::default() }
    }
}

impl Cell {
    /// The cell with a tint, if `when` holds.
    pub fn tinted(self, ink: impl Into<Ink>, when: bool) -> Self {
        Self { ink: when.then(|| ink.into()), ..self }
    }
}

/// Two lists as points, each multiplied by its factor.
fn pairs<'a>(x: &'a [f64], y: &'a [f64], [along, up]: [f64; 2]) -> impl Iterator<Item = [f64; 2]> + 'a {
    x.iter().zip(y).map(move |(x, y)| [x * along, y * up])
}

/// Each storey's value as a step up the building, between the heights of its floors.
fn profile(values: impl IntoIterator<Item = f64>, levels: &[f64]) -> Vec<[f64; 2]> {
    values
        .into_iter()
        .zip(levels.windows(2))
        .flat_map(|(value, floors)| [[value, floors[0]], [value, floors[1]]])
        .collect()
}
