//! Tables as CSV that a spreadsheet program opens without asking.

use crate::message::Language;
use crate::plot::Table;

/// A spreadsheet runs text that starts like a formula, unless an apostrophe comes first.
fn as_text(text: &str) -> String {
    let runs = text.trim_start().starts_with(['=', '+', '-', '@']) || text.starts_with(['\t', '\r']);
    if runs { format!("'{text}") } else { text.into() }
}

/// UTF-8 with a byte-order mark. Turkish Excel expects semicolons and decimal commas, English Excel commas and points.
pub fn write_csv(table: &Table, language: Language) -> String {
    let (delimiter, decimal_mark) = if language == Language::Tr { (b';', ",") } else { (b',', ".") };
    let mut builder = csv::WriterBuilder::new();
    let mut writer = builder
        .delimiter(delimiter)
        .terminator(csv::Terminator::CRLF)
        .flexible(true)
        .from_writer(Vec::from("\u{feff}"));
    let headings = table.columns.iter().map(|column| match &column.group {
        Some(group) => as_text(&format!("{group}: {}", column.heading)),
        None => as_text(&column.heading),
    });
    let rows = table.rows.iter().map(|row| {
        let number = |number: f64| format!("{}", (number * 1e9).round() / 1e9 + 0.0).replace('.', decimal_mark);
        row.iter().map(|cell| cell.number.map_or_else(|| as_text(&cell.text), number)).collect()
    });
    for record in std::iter::once(headings.collect::<Vec<_>>()).chain(rows) {
        writer.write_record(record).expect("writing to memory cannot fail");
    }
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned()
}
