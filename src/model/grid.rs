//! Named axes and the points where they cross.

use super::Grid;
use crate::message::{Result, input, suggestion};
use nalgebra::Vector2;
use std::collections::BTreeMap;

/// A position or direction in plan, m.
pub type Point = Vector2<f64>;

/// A direction in plan, turned 90° anticlockwise.
pub fn left_of(direction: Point) -> Point {
    Point::new(-direction.y, direction.x)
}

/// Points nearer than this to a line lie on it, m.
pub(super) const ON_LINE: f64 = 1e-4;
const MAX_AXES: usize = 150;

/// Grid points are numbered by x and then by y, which is also the order of a member's ends.
pub(super) struct Points {
    x_names: Vec<String>,
    y_names: Vec<String>,
    pub names: Vec<String>,
    pub positions: Vec<Point>,
    by_name: BTreeMap<String, usize>,
}

fn sorted_axes(axes: &BTreeMap<String, f64>, path: &str) -> Result<Vec<(String, f64)>> {
    if !(1..=MAX_AXES).contains(&axes.len()) {
        return Err(input::axis_count(axes.len(), MAX_AXES).at(path).into());
    }
    let mut sorted: Vec<_> = axes.iter().map(|(name, at)| (name.clone(), *at)).collect();
    sorted.sort_by(|a, b| a.1.total_cmp(&b.1));
    for pair in sorted.windows(2) {
        let (first, second, gap) = (&pair[0].0, &pair[1].0, pair[1].1 - pair[0].1);
        if gap < 0.05 - ON_LINE {
            return Err(input::axes_coincide(first, second).at(format!("{path}.{second}")).into());
        }
        if gap > 60.0 {
            return Err(input::axes_far_apart(first, second, gap).at(format!("{path}.{second}")).into());
        }
    }
    Ok(sorted)
}

impl Points {
    pub fn new(grid: &Grid) -> Result<Self> {
        let (xs, ys) = (sorted_axes(&grid.x, "grid.x")?, sorted_axes(&grid.y, "grid.y")?);
        if let Some(name) = grid.y.keys().find(|name| grid.x.contains_key(*name)) {
            return Err(input::ambiguous_name(name).at(format!("grid.y.{name}")).into());
        }
        let (mut names, mut positions, mut by_name) = (Vec::new(), Vec::new(), BTreeMap::new());
        for (x_name, x) in &xs {
            for (y_name, y) in &ys {
                let name = format!("{x_name}{y_name}");
                if by_name.insert(name.clone(), names.len()).is_some() {
                    return Err(input::ambiguous_name(&name).at("grid").into());
                }
                names.push(name);
                positions.push(Point::new(*x, *y));
            }
        }
        let axis_names = |axes: Vec<(String, f64)>| axes.into_iter().map(|(name, _)| name).collect();
        Ok(Self { x_names: axis_names(xs), y_names: axis_names(ys), names, positions, by_name })
    }

    pub fn find(&self, name: &str, path: &str) -> Result<usize> {
        let unknown = || input::unknown_point(name, suggestion(name, self.names.iter().map(String::as_str))).at(path);
        Ok(*self.by_name.get(name).ok_or_else(unknown)?)
    }

    pub fn axis_names(&self) -> impl Iterator<Item = &str> {
        self.x_names.iter().chain(&self.y_names).map(String::as_str)
    }

    /// The points of an axis, in order.
    pub fn on_axis(&self, name: &str, path: &str) -> Result<Vec<usize>> {
        let rows = self.y_names.len();
        if let Some(column) = self.x_names.iter().position(|axis| axis == name) {
            return Ok((column * rows..(column + 1) * rows).collect());
        }
        match self.y_names.iter().position(|axis| axis == name) {
            Some(row) => Ok((row..self.names.len()).step_by(rows).collect()),
            None => Err(input::unknown_axis(name, suggestion(name, self.axis_names())).at(path).into()),
        }
    }

    /// Two named points and the grid points on the straight line between them, in order.
    pub fn between(&self, from: &str, to: &str, path: &str) -> Result<Vec<usize>> {
        let (a, b) = (self.find(from, &format!("{path}.from"))?, self.find(to, &format!("{path}.to"))?);
        if a == b {
            return Err(input::same_point(to).at(format!("{path}.to")).into());
        }
        let direction = (self.positions[b] - self.positions[a]).normalize();
        let on_line = |point: &usize| direction.perp(&(self.positions[*point] - self.positions[a])).abs() < ON_LINE;
        Ok((a.min(b)..=a.max(b)).filter(on_line).collect())
    }

    /// As in `A1-B1`.
    pub fn span_name(&self, points: &[usize]) -> String {
        format!("{}-{}", self.names[points[0]], self.names[points[points.len() - 1]])
    }
}
