//! Puts figures on a plotters backend.

mod building;
mod chart;
mod drawing;
mod pen;
mod table;

pub use pen::Theme;

use super::{Figure, Ink};
use crate::message::{Language, Result, input};
use pen::Pen;
use plotters::prelude::{DrawingBackend, IntoDrawingArea};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// Where and how a figure is drawn. Sizes are in CSS pixels.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct Canvas {
    /// A table that needs more gets more.
    pub width: f64,
    /// A table takes what it needs.
    pub height: f64,
    /// Device pixels to one CSS pixel.
    pub scale: f64,
    /// The colours.
    pub theme: Theme,
    /// For the decimal mark on axes.
    pub language: Language,
}

impl Default for Canvas {
    fn default() -> Self {
        Self { width: 640.0, height: 400.0, scale: 2.0, theme: Theme::Light, language: Language::En }
    }
}

/// Where things ended up, in CSS pixels, for a page to answer the pointer.
#[derive(Clone, Debug, Default, Serialize, JsonSchema)]
pub struct Drawn {
    /// The width used.
    pub width: f64,
    /// The height used.
    pub height: f64,
    /// The area inside a chart's axes.
    pub plot: Option<PlotArea>,
    /// The members of a building view, from the furthest to the nearest.
    pub spots: Vec<Spot>,
}

/// The area inside a chart's axes.
#[derive(Clone, Copy, Debug, Serialize, JsonSchema)]
pub struct PlotArea {
    /// Its lower left and upper right corners on the canvas.
    pub pixels: [[f64; 2]; 2],
    /// The same corners in the axes' units.
    pub values: [[f64; 2]; 2],
}

/// A member's axis on the canvas.
#[derive(Clone, Copy, Debug, Serialize, JsonSchema)]
pub struct Spot {
    /// Index into the layout's members.
    pub member: usize,
    /// Its two ends.
    pub ends: [[f64; 2]; 2],
}

/// Draws a figure on the backend that `open` makes for a size in device pixels.
pub fn draw<B: DrawingBackend>(
    figure: &Figure,
    canvas: &Canvas,
    open: impl FnOnce((u32, u32)) -> Option<B>,
) -> Result<Drawn> {
    paint(figure, canvas, 1.0, open)
}

fn paint<B: DrawingBackend>(
    figure: &Figure,
    canvas: &Canvas,
    font_scale: f64,
    open: impl FnOnce((u32, u32)) -> Option<B>,
) -> Result<Drawn> {
    let mut canvas = Canvas {
        width: canvas.width.clamp(160.0, 4000.0),
        height: canvas.height.clamp(120.0, 4000.0),
        scale: canvas.scale.clamp(1.0, 4.0),
        ..*canvas
    };
    if let Figure::Table(table) = figure {
        [canvas.width, canvas.height] = table::size(table, canvas.width);
    }
    let size = ((canvas.width * canvas.scale).round() as u32, (canvas.height * canvas.scale).round() as u32);
    let pen =
        Pen { area: open(size).ok_or_else(|| input::cannot_draw("canvas"))?.into_drawing_area(), canvas, font_scale };
    let mut drawn = Drawn { width: canvas.width, height: canvas.height, ..Drawn::default() };
    let done = pen.area.fill(&pen.colour(Ink::Paper)).and_then(|()| match figure {
        Figure::Chart(chart) => chart::draw(&pen, chart).map(|plot| drawn.plot = Some(plot)),
        Figure::Table(table) => table::draw(&pen, table),
        Figure::Drawing(drawing) => drawing::draw(&pen, drawing),
        Figure::Building(view) => building::draw(&pen, view).map(|spots| drawn.spots = spots),
    });
    done.and_then(|()| pen.area.present()).map_err(|error| input::cannot_draw(&error.to_string()))?;
    Ok(drawn)
}

/// A figure as an SVG document.
pub fn svg(figure: &Figure, canvas: &Canvas) -> Result<String> {
    let mut text = String::new();
    // The SVG backend divides every font size by 1.24.
    paint(figure, canvas, 1.24, |size| Some(plotters_svg::SVGBackend::with_string(&mut text, size)))?;
    Ok(text)
}
