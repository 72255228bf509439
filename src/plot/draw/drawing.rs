//! Drawings to scale.

use super::Canvas;
use super::pen::{Outcome, Pen};
use crate::plot::{Drawing, Form};
use plotters::prelude::DrawingBackend;
use plotters::style::text_anchor::HPos;

const MARGIN: f64 = 10.0;

/// Centres a drawing's bounds on the canvas, as large as they fit.
pub(super) struct Fit {
    scale: f64,
    origin: [f64; 2],
}

impl Fit {
    pub fn new(canvas: &Canvas, [low, high]: [[f64; 2]; 2]) -> Self {
        let scale = ((canvas.width - 2.0 * MARGIN) / (high[0] - low[0]))
            .min((canvas.height - 2.0 * MARGIN) / (high[1] - low[1]));
        Self {
            scale,
            origin: [
                (canvas.width - scale * (low[0] + high[0])) / 2.0,
                (canvas.height + scale * (low[1] + high[1])) / 2.0,
            ],
        }
    }

    pub fn place(&self, [x, y]: [f64; 2]) -> [f64; 2] {
        [self.origin[0] + self.scale * x, self.origin[1] - self.scale * y]
    }
}

pub(super) fn draw<B: DrawingBackend>(pen: &Pen<B>, drawing: &Drawing) -> Outcome<B> {
    let fit = Fit::new(&pen.canvas, drawing.bounds);
    drawing.shapes.iter().filter(|shape| !shape.points.is_empty()).try_for_each(|shape| {
        let points: Vec<_> = shape.points.iter().map(|&point| fit.place(point)).collect();
        match &shape.form {
            Form::Line(width) => pen.line(&points, shape.ink, *width),
            Form::Area(opacity) => pen.fill(&points, shape.ink, *opacity),
            Form::Disc(radius) => pen.disc(points[0], (radius * fit.scale).max(1.2), shape.ink),
            Form::Mark(radius) => pen.mark(points[0], shape.ink, *radius),
            Form::Text(text) => pen.text(text, points[0], shape.ink, HPos::Center),
        }
    })
}
