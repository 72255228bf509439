//! Charts, tables and drawings. `compose` turns results into figures, which are plain data in one language;
//! `draw` puts a figure on any plotters backend.

pub mod compose;
mod draw;
mod figure;

pub use draw::{Canvas, Drawn, PlotArea, Spot, Theme, draw, svg};
pub use figure::*;
