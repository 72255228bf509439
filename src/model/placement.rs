//! Works out which entry holds at each place of each storey.

use super::grid::{ON_LINE, Points};
use super::{BeamEntry, MAX_MEMBERS, Model, SectionSpec, Selection};
use crate::message::{Result, input, suggestion};
use std::collections::{BTreeMap, BTreeSet};

/// A member's entry in its list, and its grid points: one for a column, all those along a beam or wall.
pub(super) struct Placed {
    pub entry: usize,
    pub points: Vec<usize>,
}

pub(super) struct StoreyPlan {
    pub columns: Vec<Placed>,
    pub beams: Vec<Placed>,
    pub walls: Vec<Placed>,
}

/// An entry with its names looked up. A place is a column's point, one span of a beam, or a whole wall.
struct Entry<'a> {
    /// None stands for every place of the grid.
    places: Option<Vec<Vec<usize>>>,
    storeys: Option<&'a [usize]>,
    removes: bool,
}

type Places = BTreeMap<Vec<usize>, usize>;

pub(super) fn place(model: &Model, points: &Points) -> Result<Vec<StoreyPlan>> {
    let (columns, beams, walls) =
        (column_entries(model, points)?, beam_entries(model, points)?, wall_entries(model, points)?);
    let all_points: Vec<_> = (0..points.names.len()).map(|point| vec![point]).collect();
    let all_spans = axis_spans(points, points.axis_names(), "")?;
    let mut plans = Vec::new();
    let mut count = 0;
    for storey in 1..=model.storeys.len() {
        let mut plan =
            [holding(&columns, storey, &all_points), holding(&beams, storey, &all_spans), holding(&walls, storey, &[])];
        make_room_for_walls(&mut plan, points, storey)?;
        count += plan.iter().map(Places::len).sum::<usize>();
        if count > MAX_MEMBERS {
            return Err(input::too_many_members(MAX_MEMBERS).at("grid").into());
        }
        let [columns, beams, walls] =
            plan.map(|places| places.into_iter().map(|(points, entry)| Placed { entry, points }).collect());
        plans.push(StoreyPlan { columns, beams, walls });
    }
    for index in 0..plans.len() {
        join_spans(&mut plans[index..], &model.beams);
    }
    Ok(plans)
}

/// Every storey needs something to stand on, and members may only cross at grid points.
pub(super) fn check(plans: &[StoreyPlan], points: &Points) -> Result<()> {
    plans.iter().enumerate().try_for_each(|(index, plan)| {
        if plan.columns.is_empty() && plan.walls.is_empty() {
            return Err(input::storey_without_columns(index + 1).at(format!("storeys[{index}]")).into());
        }
        check_crossings(plan, points, index + 1)
    })
}

fn entry<'a>(
    model: &Model,
    path: &str,
    (section, expected): (&Option<String>, &str),
    storeys: &'a Option<Vec<usize>>,
    places: Option<Vec<Vec<usize>>>,
) -> Result<Entry<'a>> {
    if let Some(name) = section {
        let place = format!("{path}.section");
        let found = match find_section(model, name, &place)? {
            SectionSpec::RcColumn(_) => "rc-column",
            SectionSpec::RcBeam(_) => "rc-beam",
            SectionSpec::RcWall(_) => "rc-wall",
            SectionSpec::Generic(_) => expected,
        };
        if found != expected {
            return Err(input::wrong_section_type(name, expected).at(place).into());
        }
    }
    let count = model.storeys.len();
    if let Some((index, storey)) = storeys.iter().flatten().enumerate().find(|(_, n)| !(1..=count).contains(*n)) {
        return Err(input::unknown_storey(*storey, count).at(format!("{path}.storeys[{index}]")).into());
    }
    Ok(Entry { places, storeys: storeys.as_deref(), removes: section.is_none() })
}

pub(super) fn find_section<'a>(model: &'a Model, name: &str, path: &str) -> Result<&'a SectionSpec> {
    let unknown = || input::unknown_section(name, suggestion(name, model.sections.keys().map(String::as_str))).at(path);
    Ok(model.sections.get(name).ok_or_else(unknown)?)
}

fn column_entries<'a>(model: &'a Model, points: &Points) -> Result<Vec<Entry<'a>>> {
    let entries = model.columns.iter().enumerate().map(|(index, column)| {
        let path = format!("columns[{index}]");
        let place = |(at, name): (usize, &String)| Ok(vec![points.find(name, &format!("{path}.at[{at}]"))?]);
        let places = match &column.at {
            Selection::All(_) => None,
            Selection::Named(names) => Some(names.iter().enumerate().map(place).collect::<Result<_>>()?),
        };
        entry(model, &path, (&column.section, "rc-column"), &column.storeys, places)
    });
    entries.collect()
}

fn spans(line: &[usize]) -> impl Iterator<Item = Vec<usize>> {
    line.windows(2).map(<[usize]>::to_vec)
}

fn axis_spans<'a>(points: &Points, axes: impl Iterator<Item = &'a str>, path: &str) -> Result<Vec<Vec<usize>>> {
    let mut all = Vec::new();
    for (index, axis) in axes.enumerate() {
        all.extend(spans(&points.on_axis(axis, &format!("{path}.along[{index}]"))?));
    }
    Ok(all)
}

fn beam_entries<'a>(model: &'a Model, points: &Points) -> Result<Vec<Entry<'a>>> {
    let entries = model.beams.iter().enumerate().map(|(index, beam)| {
        let path = format!("beams[{index}]");
        let places = match (&beam.along, &beam.from, &beam.to) {
            (Some(Selection::All(_)), None, None) => None,
            (Some(Selection::Named(axes)), None, None) => {
                Some(axis_spans(points, axes.iter().map(String::as_str), &path)?)
            }
            (None, Some(from), Some(to)) => Some(spans(&points.between(from, to, &path)?).collect()),
            _ => return Err(input::either_or("“along”", "“from” + “to”").at(path).into()),
        };
        entry(model, &path, (&beam.section, "rc-beam"), &beam.storeys, places)
    });
    entries.collect()
}

fn wall_entries<'a>(model: &'a Model, points: &Points) -> Result<Vec<Entry<'a>>> {
    let entries = model.walls.iter().enumerate().map(|(index, wall)| {
        let path = format!("walls[{index}]");
        let places = vec![points.between(&wall.from, &wall.to, &path)?];
        entry(model, &path, (&wall.section, "rc-wall"), &wall.storeys, Some(places))
    });
    entries.collect()
}

/// The last entry that names each place, unless it removes the member.
fn holding(entries: &[Entry], storey: usize, everywhere: &[Vec<usize>]) -> Places {
    let mut places = Places::new();
    let mut filled = false;
    for (index, entry) in entries.iter().enumerate().rev() {
        if entry.storeys.is_some_and(|storeys| !storeys.contains(&storey)) || (filled && entry.places.is_none()) {
            continue;
        }
        filled |= entry.places.is_none();
        for place in entry.places.as_deref().unwrap_or(everywhere) {
            places.entry(place.clone()).or_insert(index);
        }
    }
    places.retain(|_, index| !entries[*index].removes);
    places
}

fn make_room_for_walls([columns, beams, walls]: &mut [Places; 3], points: &Points, storey: usize) -> Result<()> {
    let mut taken = BTreeMap::new();
    for (line, entry) in walls.iter() {
        for point in line {
            columns.remove([*point].as_slice());
        }
        for span in spans(line) {
            beams.remove(&span);
            if let Some(other) = taken.insert(span, line) {
                let name = |line| format!("{}/{storey}", points.span_name(line));
                return Err(input::walls_overlap(&name(other), &name(line)).at(format!("walls[{entry}]")).into());
            }
        }
    }
    Ok(())
}

/// A beam given by its ends is one member, except where something else meets it on the way.
fn join_spans(plans: &mut [StoreyPlan], entries: &[BeamEntry]) {
    let verticals = plans.iter().take(2).flat_map(|plan| plan.columns.iter().chain(&plan.walls));
    let supports: BTreeSet<usize> = verticals.flat_map(|member| member.points.clone()).collect();
    let mut ends = BTreeMap::<usize, usize>::new();
    for point in plans[0].beams.iter().flat_map(|beam| &beam.points) {
        *ends.entry(*point).or_default() += 1;
    }
    let mut joined: Vec<Placed> = Vec::new();
    let mut open = BTreeMap::<(usize, usize), usize>::new();
    for span in std::mem::take(&mut plans[0].beams) {
        let (entry, start, end) = (span.entry, span.points[0], span.points[1]);
        let passes = entries[entry].along.is_none() && ends[&start] == 2 && !supports.contains(&start);
        let index = match open.remove(&(entry, start)).filter(|_| passes) {
            Some(index) => {
                joined[index].points.push(end);
                index
            }
            None => {
                joined.push(span);
                joined.len() - 1
            }
        };
        open.insert((entry, end), index);
    }
    plans[0].beams = joined;
}

/// Members along axes meet only at grid points, so only skew ones can cross unseen.
fn check_crossings(plan: &StoreyPlan, points: &Points, storey: usize) -> Result<()> {
    let lines = || plan.beams.iter().map(|beam| ("beams", beam)).chain(plan.walls.iter().map(|wall| ("walls", wall)));
    let ends = |span: &[usize]| (points.positions[span[0]], points.positions[span[1]]);
    let straddles = |first: &[usize], second: &[usize]| {
        let ((a, b), (c, d)) = (ends(first), ends(second));
        let sides = [c, d].map(|point| (b - a).normalize().perp(&(point - a)));
        sides[0].min(sides[1]) < -ON_LINE && sides[0].max(sides[1]) > ON_LINE
    };
    let is_skew = |member: &Placed| (ends(&member.points).1 - ends(&member.points).0).abs().min() > ON_LINE;
    for (list, skew) in lines().filter(|(_, member)| is_skew(member)) {
        for (_, other) in lines() {
            if skew.points.windows(2).any(|a| other.points.windows(2).any(|b| straddles(a, b) && straddles(b, a))) {
                let name = |member: &Placed| format!("{}/{storey}", points.span_name(&member.points));
                return Err(input::members_cross(&name(skew), &name(other))
                    .at(format!("{list}[{}]", skew.entry))
                    .into());
            }
        }
    }
    Ok(())
}
