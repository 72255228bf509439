//! Named axes and the points where they cross.

use super::Grid;
use crate::message::{Result, input, suggestion};
use crate::order::SortByNumber;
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
/// The same for a point off the grid, whose place is typed in round numbers, m.
const NEAR_LINE: f64 = 0.01;
/// Two axes, or two points, may not be nearer than this, m.
const LEAST_DISTANCE: f64 = 0.05;
const MAX_AXES: usize = 150;
const MAX_POINTS: usize = 2000;

/// Points are numbered by x and then by y, which is also the order of a member's ends.
pub(super) struct Points {
    /// Along x and along y, in order.
    axes: [Vec<(String, f64)>; 2],
    pub names: Vec<String>,
    pub positions: Vec<Point>,
    /// Whether each is the crossing of two axes.
    pub on_grid: Vec<bool>,
    by_name: BTreeMap<String, usize>,
}

fn sorted_axes(axes: &BTreeMap<String, f64>, path: &str) -> Result<Vec<(String, f64)>> {
    if !(1..=MAX_AXES).contains(&axes.len()) {
        return Err(input::axis_count(axes.len(), MAX_AXES).at(path).into());
    }
    let mut sorted: Vec<_> = axes.iter().map(|(name, at)| (name.clone(), *at)).collect();
    sorted.sort_by_number(|line| line.1);
    for pair in sorted.windows(2) {
        let (first, second, gap) = (&pair[0].0, &pair[1].0, pair[1].1 - pair[0].1);
        if gap < LEAST_DISTANCE - ON_LINE {
            return Err(input::axes_coincide(first, second).at(format!("{path}.{second}")).into());
        }
        if gap > 60.0 {
            return Err(input::axes_far_apart(first, second, gap).at(format!("{path}.{second}")).into());
        }
    }
    Ok(sorted)
}

/// Adds the points off the grid. A coordinate that nearly equals that of an axis or an earlier point takes that.
fn add_own_points(grid: &Grid, all: &mut Vec<(String, Point, bool)>) -> Result<()> {
    if grid.points.len() > MAX_POINTS {
        return Err(input::wrong_count(grid.points.len(), 0, MAX_POINTS as u64).at("grid.points").into());
    }
    for (name, &given) in &grid.points {
        let path = format!("grid.points.{name}");
        let at = Point::from_fn(|axis, _| {
            all.iter().map(|(_, at, _)| at[axis]).find(|at| (at - given[axis]).abs() < NEAR_LINE).unwrap_or(given[axis])
        });
        let distances = all.iter().map(|(other, place, _)| (other, (place - at).norm()));
        match distances.min_by(|a, b| a.1.total_cmp(&b.1)) {
            Some((other, ..LEAST_DISTANCE)) => return Err(input::points_coincide(other, name).at(path).into()),
            Some((other, gap @ 60.0..)) => return Err(input::point_far_off(name, other, gap).at(path).into()),
            _ => all.push((name.clone(), at, false)),
        }
    }
    Ok(())
}

impl Points {
    pub fn new(grid: &Grid) -> Result<Self> {
        let (xs, ys) = (sorted_axes(&grid.x, "grid.x")?, sorted_axes(&grid.y, "grid.y")?);
        if let Some(name) = grid.y.keys().find(|name| grid.x.contains_key(*name)) {
            return Err(input::ambiguous_name(name).at(format!("grid.y.{name}")).into());
        }
        let crossings = xs.iter().flat_map(|(x_name, x)| {
            ys.iter().map(move |(y_name, y)| (format!("{x_name}{y_name}"), Point::new(*x, *y), true))
        });
        let mut all: Vec<_> = crossings.collect();
        add_own_points(grid, &mut all)?;
        all.sort_by_number(|point| point.1.y);
        all.sort_by_number(|point| point.1.x + 0.0);
        let mut points = Self {
            axes: [xs, ys],
            names: Vec::new(),
            positions: Vec::new(),
            on_grid: Vec::new(),
            by_name: BTreeMap::new(),
        };
        for (name, at, on_grid) in all {
            if points.by_name.insert(name.clone(), points.names.len()).is_some() {
                return Err(input::ambiguous_name(&name).at("grid").into());
            }
            points.names.push(name);
            points.positions.push(at);
            points.on_grid.push(on_grid);
        }
        Ok(points)
    }

    /// The direction of the one line that all points lie on, if it is x (0) or y (1).
    pub fn only_line(&self) -> Option<usize> {
        let spreads = |axis: usize| self.positions.iter().any(|at| at[axis] != self.positions[0][axis]);
        (0..2).find(|&axis| spreads(axis) && !spreads(1 - axis))
    }

    pub fn find(&self, name: &str, path: &str) -> Result<usize> {
        let unknown = || input::unknown_point(name, suggestion(name, self.names.iter().map(String::as_str))).at(path);
        Ok(*self.by_name.get(name).ok_or_else(unknown)?)
    }

    pub fn axis_names(&self) -> impl Iterator<Item = &str> {
        self.axes.iter().flatten().map(|(name, _)| name.as_str())
    }

    /// The points of an axis from its first crossing to its last, in order.
    pub fn on_axis(&self, name: &str, path: &str) -> Result<Vec<usize>> {
        let found = (0..2).find_map(|axis| Some((axis, self.axes[axis].iter().find(|(own, _)| own == name)?.1)));
        let (axis, at) =
            found.ok_or_else(|| input::unknown_axis(name, suggestion(name, self.axis_names())).at(path))?;
        let across = &self.axes[1 - axis];
        let is_on =
            |place: Point| place[axis] == at && (across[0].1..=across[across.len() - 1].1).contains(&place[1 - axis]);
        Ok((0..self.names.len()).filter(|&point| is_on(self.positions[point])).collect())
    }

    /// Two named points and the points on the straight line between them, in order.
    pub fn between(&self, from: &str, to: &str, path: &str) -> Result<Vec<usize>> {
        let (a, b) = (self.find(from, &format!("{path}.from"))?, self.find(to, &format!("{path}.to"))?);
        if a == b {
            return Err(input::same_point(to).at(format!("{path}.to")).into());
        }
        let (start, span) = (self.positions[a.min(b)], self.positions[a.max(b)] - self.positions[a.min(b)]);
        let along = |point: &usize| span.dot(&(self.positions[*point] - start)) / span.norm_squared();
        let on_line = |point: &usize| {
            let is_exact = [a, b, *point].iter().all(|&point| self.on_grid[point]);
            let off = span.normalize().perp(&(self.positions[*point] - start)).abs();
            off < if is_exact { ON_LINE } else { NEAR_LINE } && (-1e-9..=1.0 + 1e-9).contains(&along(point))
        };
        let mut line: Vec<_> = (0..self.names.len()).filter(on_line).collect();
        line.sort_by_number(along);
        Ok(line)
    }

    /// As in `A1-B1`.
    pub fn span_name(&self, points: &[usize]) -> String {
        format!("{}-{}", self.names[points[0]], self.names[points[points.len() - 1]])
    }
}
