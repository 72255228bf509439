//! Charts.

use super::PlotArea;
use super::pen::{Outcome, Pen, text_width};
use crate::message::format_number;
use crate::plot::{Chart, Ink, Stroke};
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

const LEGEND_ROW: f64 = 20.0;

/// From zero, or below it if the data go there, to a little beyond the data.
fn range(chart: &Chart, axis: usize, margin: f64) -> std::ops::Range<f64> {
    let values = chart.series.iter().flat_map(|series| &series.points).map(|point| point[axis]);
    let (low, high) = values
        .filter(|value| value.abs() < 1e12)
        .fold((0.0, 0.0), |(low, high): (f64, f64), value| (low.min(value), high.max(value)));
    let span = if high - low > 1e-9 { high - low } else { 1.0 };
    (if low < -1e-3 * span { low - margin * span } else { 0.0 })..low + span * (1.0 + margin)
}

/// Returns the height that it takes, px.
fn legend<B: DrawingBackend>(pen: &Pen<B>, chart: &Chart) -> Outcome<B, f64> {
    let (mut x, mut y) = (8.0, LEGEND_ROW / 2.0 + 2.0);
    for series in chart.series.iter().filter(|series| !series.name.is_empty()) {
        let sample = if series.stroke == Stroke::Marks { 14.0 } else { 22.0 };
        let width = sample + 5.0 + text_width(&series.name);
        if x + width > pen.canvas.width && x > 8.0 {
            (x, y) = (8.0, y + LEGEND_ROW);
        }
        let points =
            if series.stroke == Stroke::Marks { vec![[x + sample / 2.0, y]] } else { vec![[x, y], [x + sample, y]] };
        pen.stroke(&points, series.ink, series.stroke)?;
        pen.text(&series.name, [x + sample + 5.0, y], Ink::Text, HPos::Left)?;
        x += width + 14.0;
    }
    Ok(y + LEGEND_ROW / 2.0 + 8.0)
}

pub(super) fn draw<B: DrawingBackend>(pen: &Pen<B>, chart: &Chart) -> Outcome<B, PlotArea> {
    let top = legend(pen, chart)?.min(pen.canvas.height - 90.0);
    let (x, y) = (range(chart, 0, 0.03), range(chart, 1, 0.06));
    let mut axes = ChartBuilder::on(&pen.area)
        .margin_top(pen.device(top))
        .margin_right(pen.device(16.0))
        .margin_left(pen.device(4.0))
        .margin_bottom(pen.device(4.0))
        .x_label_area_size(pen.device(40.0))
        .y_label_area_size(pen.device(62.0))
        .build_cartesian_2d(x.clone(), y.clone())?;
    let label = |value: &f64| format_number((value * 1e9).round() / 1e9, pen.canvas.language);
    (axes.configure_mesh().x_labels((pen.canvas.width / 70.0) as usize).y_labels((pen.canvas.height / 45.0) as usize))
        .max_light_lines(0)
        .bold_line_style(pen.line_style(Ink::Rule, 1.0))
        .axis_style(pen.line_style(Ink::Concrete, 1.0))
        .set_all_tick_mark_size(pen.device(3.0))
        .label_style(pen.font(Ink::Muted))
        .axis_desc_style(pen.font(Ink::Text))
        .x_label_formatter(&label)
        .y_label_formatter(&label)
        .x_desc(&chart.x)
        .y_desc(&chart.y)
        .draw()?;
    let place = |[x, y]: [f64; 2]| {
        <[i32; 2]>::from(axes.backend_coord(&(x.clamp(-1e12, 1e12), y.clamp(-1e12, 1e12))))
            .map(|at| f64::from(at) / pen.canvas.scale)
    };
    if let Some(at) = chart.cursor {
        pen.line(&[place([at, y.start]), place([at, y.end])], Ink::First, 1.0)?;
    }
    for series in &chart.series {
        pen.stroke(&series.points.iter().copied().map(place).collect::<Vec<_>>(), series.ink, series.stroke)?;
    }
    let values = [[x.start, y.start], [x.end, y.end]];
    Ok(PlotArea { pixels: values.map(place), values })
}
