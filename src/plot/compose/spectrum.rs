//! The spectra of a site.

use super::{Writer, pairs};
use crate::message::label;
use crate::model::MM;
use crate::plot::{Chart, Figure, Ink, Stroke, Table};
use crate::{SiteSpectra, SiteSpectrum};

/// The table of site factors, and the horizontal, displacement and, if the code has one, vertical spectra.
pub fn spectrum_charts(spectra: &SiteSpectra, writer: Writer) -> Vec<Figure> {
    let chart = |title, axis, ordinates: fn(&SiteSpectrum) -> &[f64], factor: f64, longest: f64| -> Chart {
        let styles = [
            (Ink::Third, Stroke::Thin),
            (Ink::First, Stroke::Bold),
            (Ink::Second, Stroke::Dashed),
            (Ink::Fourth, Stroke::Dotted),
        ];
        let series = spectra.hazards.iter().map(|hazard| {
            let (ink, stroke) = styles[hazard.hazard as usize % styles.len()];
            let points = pairs(&hazard.period, ordinates(hazard), [1.0, factor]).filter(|point| point[0] <= longest);
            writer.series(hazard.hazard.label(), ink, stroke, points)
        });
        writer.chart(title, label::period(), axis, series.collect())
    };
    let rows = spectra.hazards.iter().map(|SiteSpectrum { hazard, spectrum, .. }| {
        let numbers = spectrum.parameters().into_iter().map(|(_, number)| writer.fixed(number, 3));
        [writer.word(hazard.label())].into_iter().chain(numbers).collect()
    });
    let symbols = spectra.hazards.iter().take(1).flat_map(|hazard| hazard.spectrum.parameters());
    let columns =
        writer.columns([label::earthquake()].into_iter().chain(symbols.map(|(symbol, _)| label::verbatim(symbol))));
    let mut figures = vec![
        Figure::Table(Table { title: writer.say(label::site_factors()), columns, rows: rows.collect() }),
        Figure::Chart(chart(
            label::horizontal_spectrum(),
            label::verbatim("Sae (g)"),
            |hazard| &hazard.acceleration,
            1.0,
            4.0,
        )),
        Figure::Chart(chart(
            label::displacement_spectrum(),
            label::verbatim("Sde (mm)"),
            |hazard| &hazard.displacement,
            1.0 / MM,
            8.0,
        )),
        Figure::Chart(chart(
            label::vertical_spectrum(),
            label::verbatim("SaeD (g)"),
            |hazard| &hazard.vertical_acceleration,
            1.0,
            3.0,
        )),
    ];
    figures.pop_if(|_| spectra.hazards.iter().all(|hazard| hazard.vertical_acceleration.is_empty()));
    figures
}
