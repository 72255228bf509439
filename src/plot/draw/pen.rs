//! Colours and basic shapes, in CSS pixels.

use super::Canvas;
use crate::plot::{Ink, Stroke};
use plotters::coord::Shift;
use plotters::element::DashedPathElement;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The size of text, px.
pub(super) const TEXT: f64 = 12.5;
const FONT: &str = "system-ui, sans-serif";

pub(super) type Outcome<B, T = ()> = Result<T, DrawingAreaErrorKind<<B as DrawingBackend>::ErrorType>>;

/// A set of colours.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Theme {
    /// Dark on white.
    Light,
    /// Light on dark.
    Dark,
}

impl Ink {
    /// As 0xRRGGBB. The zones differ in lightness as well as hue, for readers who confuse red and green.
    pub fn rgb(self, theme: Theme) -> u32 {
        let [light, dark] = match self {
            Self::Paper => [0xffffff, 0x1a1f27],
            Self::Text => [0x1b2330, 0xe8ebf0],
            Self::Muted => [0x5b6677, 0x9ba6b6],
            Self::Rule => [0xe3e7ed, 0x2f3743],
            Self::Concrete => [0xa9b3c1, 0x66738a],
            Self::First => [0x1c5fd0, 0x6ea8ff],
            Self::Second => [0x0a8a86, 0x43c9c0],
            Self::Third => [0x8a6b3d, 0xc9a872],
            Self::Fourth => [0x7a869a, 0x8793a6],
            Self::Limited => [0x3d9bd6, 0x5cb4ea],
            Self::Significant => [0xf0c020, 0xf5d34f],
            Self::Advanced => [0xe0660f, 0xf5862e],
            Self::Collapse => [0x8f1456, 0xe0509b],
            Self::Brittle => [0x1b2330, 0xffffff],
        };
        if theme == Theme::Dark { dark } else { light }
    }
}

/// A generous guess at a text's width, px. Fonts differ between devices, and SVG has none to measure.
pub(super) fn text_width(text: &str) -> f64 {
    let widths = text.chars().map(|letter| match letter {
        'i' | 'l' | 'ı' | 'İ' | 'I' | 'j' | 't' | 'f' | 'r' | ' ' | '.' | ',' | '(' | ')' => 0.37,
        'm' | 'w' | 'M' | 'W' | '%' => 0.93,
        _ if letter.is_uppercase() => 0.72,
        _ => 0.62,
    });
    widths.sum::<f64>() * TEXT
}

pub(super) struct Pen<B: DrawingBackend> {
    pub area: DrawingArea<B, Shift>,
    pub canvas: Canvas,
    pub font_scale: f64,
}

impl<B: DrawingBackend> Pen<B> {
    pub fn colour(&self, ink: Ink) -> RGBColor {
        let [_, red, green, blue] = ink.rgb(self.canvas.theme).to_be_bytes();
        RGBColor(red, green, blue)
    }

    /// In device pixels.
    pub fn device(&self, length: f64) -> i32 {
        (length * self.canvas.scale).round().clamp(-1e6, 1e6) as i32
    }

    fn path(&self, points: &[[f64; 2]]) -> Vec<(i32, i32)> {
        let mut path: Vec<_> = points.iter().map(|&[x, y]| (self.device(x), self.device(y))).collect();
        path.dedup();
        path
    }

    pub fn line_style(&self, ink: Ink, width: f64) -> ShapeStyle {
        self.colour(ink).stroke_width(self.device(width).max(1) as u32)
    }

    pub fn font(&self, ink: Ink) -> TextStyle<'static> {
        (FONT, TEXT * self.canvas.scale * self.font_scale).into_font().color(&self.colour(ink))
    }

    pub fn line(&self, points: &[[f64; 2]], ink: Ink, width: f64) -> Outcome<B> {
        self.area.draw(&PathElement::new(self.path(points), self.line_style(ink, width)))
    }

    pub fn stroke(&self, points: &[[f64; 2]], ink: Ink, stroke: Stroke) -> Outcome<B> {
        let dashed = |dash: f64| {
            self.area.draw(&DashedPathElement::new(
                self.path(points),
                self.device(dash),
                self.device(4.0),
                self.line_style(ink, 1.5),
            ))
        };
        match stroke {
            Stroke::Bold => self.line(points, ink, 2.5),
            Stroke::Thin => self.line(points, ink, 1.25),
            Stroke::Dashed => dashed(7.0),
            Stroke::Dotted => dashed(2.0),
            Stroke::Marks => points.iter().try_for_each(|&at| self.mark(at, ink, 5.5)),
        }
    }

    pub fn fill(&self, points: &[[f64; 2]], ink: Ink, opacity: f64) -> Outcome<B> {
        self.area.draw(&Polygon::new(self.path(points), self.colour(ink).mix(opacity)))
    }

    pub fn disc(&self, [x, y]: [f64; 2], radius: f64, ink: Ink) -> Outcome<B> {
        self.area.draw(&Circle::new(
            (self.device(x), self.device(y)),
            self.device(radius).max(1),
            self.colour(ink).filled(),
        ))
    }

    /// Significant is a disc, advanced a triangle, collapse a square and brittle a cross; other inks get a diamond.
    pub fn mark(&self, [x, y]: [f64; 2], ink: Ink, radius: f64) -> Outcome<B> {
        let corners = |corners: &[[f64; 2]], radius: f64| {
            corners.iter().map(|[dx, dy]| [x + dx * radius, y + dy * radius]).collect::<Vec<_>>()
        };
        let rim = if self.canvas.theme == Theme::Dark { Ink::Paper } else { Ink::Muted };
        [(rim, radius), (ink, radius - 0.55)].into_iter().try_for_each(|(paint, radius)| match ink {
            Ink::Significant => self.disc([x, y], radius, paint),
            Ink::Advanced => self.fill(&corners(&[[0.0, -1.4], [1.25, 0.85], [-1.25, 0.85]], radius), paint, 1.0),
            Ink::Collapse => {
                self.fill(&corners(&[[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]], radius), paint, 1.0)
            }
            Ink::Brittle => [1.3, -1.3]
                .into_iter()
                .try_for_each(|lean| self.line(&corners(&[[-lean, -1.3], [lean, 1.3]], radius), ink, 2.0)),
            _ => self.fill(&corners(&[[0.0, -1.25], [1.25, 0.0], [0.0, 1.25], [-1.25, 0.0]], radius), paint, 1.0),
        })
    }

    /// Text whose middle height is at `y`.
    pub fn text(&self, text: &str, [x, y]: [f64; 2], ink: Ink, anchor: HPos) -> Outcome<B> {
        // XML, and so SVG, cannot hold control characters.
        let text = text.replace(char::is_control, " ");
        self.area.draw_text(
            &text,
            &self.font(ink).pos(Pos::new(anchor, VPos::Center)),
            (self.device(x), self.device(y)),
        )
    }
}
