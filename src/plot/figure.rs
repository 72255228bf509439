//! Figures as plain data.

use crate::analysis::FloorMotion;
use crate::codes::assessment::{Level, Zone};
use crate::model::Layout;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// Something to draw.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Figure {
    /// Curves on two axes.
    Chart(Chart),
    /// Rows and columns.
    Table(Table),
    /// Shapes to scale.
    Drawing(Drawing),
    /// The building in three dimensions.
    Building(BuildingView),
}

/// What a colour stands for. The theme gives the colour itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[allow(missing_docs, reason = "the names say it all")]
pub enum Ink {
    Paper,
    Text,
    Muted,
    Rule,
    Concrete,
    First,
    Second,
    Third,
    Fourth,
    Limited,
    Significant,
    Advanced,
    Collapse,
    Brittle,
}

impl From<Zone> for Ink {
    fn from(zone: Zone) -> Self {
        [Self::Limited, Self::Significant, Self::Advanced, Self::Collapse][zone as usize]
    }
}

impl From<Level> for Ink {
    fn from(level: Level) -> Self {
        Zone::ALL[level.rank()].into()
    }
}

/// How a series is drawn. Each damage ink has a mark of its own shape, so that colour is never the only cue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[allow(missing_docs, reason = "the names say it all")]
pub enum Stroke {
    Bold,
    Thin,
    Dashed,
    Dotted,
    Marks,
}

/// Curves on two axes.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Chart {
    /// What it shows.
    pub title: String,
    /// The horizontal axis, with its unit.
    pub x: String,
    /// The vertical axis, with its unit.
    pub y: String,
    /// The later ones lie on top.
    pub series: Vec<Series>,
    /// Where along the horizontal axis to draw a pointer, if anywhere.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cursor: Option<f64>,
}

/// A curve or a set of marks.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Series {
    /// Its entry in the legend.
    pub name: String,
    /// Its colour.
    pub ink: Ink,
    /// Its line.
    pub stroke: Stroke,
    /// In the axes' units.
    pub points: Vec<[f64; 2]>,
}

/// Rows and columns.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Table {
    /// What it shows.
    pub title: String,
    /// The first column names the rows.
    pub columns: Vec<Column>,
    /// One cell for each column.
    pub rows: Vec<Vec<Cell>>,
}

/// A column of a table.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Column {
    /// Its heading, with its unit.
    pub heading: String,
    /// A heading that it shares with its neighbours.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub group: Option<String>,
}

/// A cell of a table.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct Cell {
    /// As it is shown.
    pub text: String,
    /// The number behind the text, for spreadsheets.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub number: Option<f64>,
    /// A tint for the background.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub ink: Option<Ink>,
}

/// Shapes to scale, with y upwards.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Drawing {
    /// What it shows.
    pub title: String,
    /// The lower left and upper right corners of what must be in view.
    pub bounds: [[f64; 2]; 2],
    /// The later ones lie on top.
    pub shapes: Vec<Shape>,
}

/// A part of a drawing.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Shape {
    /// What is drawn.
    pub form: Form,
    /// Its corners or, for a disc, mark or text, its centre.
    pub points: Vec<[f64; 2]>,
    /// Its colour.
    pub ink: Ink,
}

/// What a shape is.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Form {
    /// A line of this width, px.
    Line(f64),
    /// An area of this opacity.
    Area(f64),
    /// A disc of this radius, to scale.
    Disc(f64),
    /// The ink's mark with this radius, px.
    Mark(f64),
    /// A label.
    Text(String),
}

/// The building in three dimensions.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct BuildingView {
    /// The members in their places.
    pub layout: Layout,
    /// Each floor's motion as it is to be drawn; none for the building at rest.
    pub floors: Vec<FloorMotion>,
    /// The points that the floors turn about, m.
    pub centres: Vec<[f64; 2]>,
    /// Hinges and brittle members.
    pub marks: Vec<MemberMark>,
    /// Force diagrams. Those of walls share one scale, and all others another.
    #[serde(default)]
    pub diagrams: Vec<MemberDiagram>,
    /// Index of the member to pick out.
    pub selected: Option<usize>,
    /// The turn about the vertical; at 0 the eye looks along +y, rad.
    pub yaw: f64,
    /// How far the eye looks down, rad.
    pub pitch: f64,
}

/// A force that varies in a straight line along a member.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
pub struct MemberDiagram {
    /// Index into the layout's members.
    pub member: usize,
    /// Whether it is drawn along the member's width, and not along its depth.
    pub minor: bool,
    /// At the faces of i and j. A positive value is drawn on the side that a sagging moment pulls on.
    pub values: [f64; 2],
}

/// A mark on a member.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
pub struct MemberMark {
    /// Index into the layout's members.
    pub member: usize,
    /// From end i, as a share of the clear length.
    pub position: f64,
    /// What it marks.
    pub ink: Ink,
}
