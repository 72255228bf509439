//! Works out which entry holds at each place of each storey.

use super::grid::{ON_LINE, Points};
use super::{MAX_MEMBERS, Model, SectionSpec, Selection};
use crate::message::{Result, input, suggestion};
use std::collections::{BTreeMap, BTreeSet};

/// A member's entry in its list, and its grid points: one for a column, all those along a beam or wall.
pub(super) struct Placed {
    pub entry: usize,
    pub points: Vec<usize>,
}

impl Placed {
    pub fn ends(&self) -> [usize; 2] {
        [self.points[0], self.points[self.points.len() - 1]]
    }
}

pub(super) struct StoreyPlan {
    pub columns: Vec<Placed>,
    pub beams: Vec<Placed>,
    pub walls: Vec<Placed>,
    /// The foot, and then the head.
    pub braces: Vec<Placed>,
    /// From column to column, or to where the entry ends.
    pub infills: Vec<Placed>,
    /// The points that carry a load of their own, each with its entry.
    pub loaded: Vec<Placed>,
}

/// An entry with its names looked up. A place is a column's point, one span of a beam, or a whole wall.
struct Entry<'a> {
    /// None stands for every place of the grid.
    places: Option<Vec<Vec<usize>>>,
    storeys: Option<&'a [usize]>,
    removes: bool,
}

impl Entry<'_> {
    fn holds_for(&self, storey: usize) -> bool {
        self.storeys.is_none_or(|storeys| storeys.contains(&storey))
    }
}

type Places = BTreeMap<Vec<usize>, usize>;

pub(super) fn place(model: &Model, points: &Points) -> Result<Vec<StoreyPlan>> {
    let (columns, beams, walls) =
        (column_entries(model, points)?, beam_entries(model, points)?, wall_entries(model, points)?);
    let (infills, loads) = (infill_entries(model, points)?, load_entries(model, points)?);
    let braces = brace_entries(model, points)?;
    let all_points: Vec<_> =
        (0..points.names.len()).filter(|&point| points.on_grid[point]).map(|point| vec![point]).collect();
    let all_spans = axis_spans(points, points.axis_names(), "")?;
    let mut plans = Vec::new();
    let mut count = 0;
    for storey in 1..=model.storeys.len() {
        let mut plan = [
            holding(&columns, storey, &all_points),
            holding(&beams, storey, &all_spans),
            holding(&walls, storey, &[]),
            holding(&infills, storey, &all_spans),
            holding(&braces, storey, &[]),
        ];
        make_room_for_walls(&mut plan);
        count += plan.iter().map(Places::len).sum::<usize>();
        if count > MAX_MEMBERS {
            return Err(input::too_many_members(MAX_MEMBERS).at("grid").into());
        }
        let [columns, beams, walls, infills, braces] =
            plan.map(|places| places.into_iter().map(|(points, entry)| Placed { entry, points }).collect());
        let here = loads.iter().enumerate().filter(|(_, load)| load.holds_for(storey));
        let loaded = here
            .map(|(entry, load)| Placed { entry, points: load.places.iter().flatten().flatten().copied().collect() });
        plans.push(StoreyPlan { columns, beams, walls, braces, infills, loaded: loaded.collect() });
    }
    for index in 0..plans.len() {
        join_spans(&mut plans[index..], model, points);
    }
    Ok(plans)
}

/// Every storey needs something to stand on, and members may only cross at grid points.
pub(super) fn check(plans: &[StoreyPlan], points: &Points) -> Result<()> {
    plans.iter().enumerate().try_for_each(|(index, plan)| {
        if plan.columns.is_empty() && plan.walls.is_empty() {
            return Err(input::storey_without_columns(index + 1).at(format!("storeys[{index}]")).into());
        }
        check_overlaps(plan, points, index + 1)?;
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
        if !find_section(model, name, &place)?.fits(expected) {
            return Err(input::wrong_section_type(name, expected).at(place).into());
        }
    }
    listed_storeys(model, storeys, path)?;
    Ok(Entry { places, storeys: storeys.as_deref(), removes: section.is_none() })
}

/// The storeys that an entry holds for.
pub(super) fn listed_storeys(model: &Model, storeys: &Option<Vec<usize>>, path: &str) -> Result<Vec<usize>> {
    let count = model.storeys.len();
    if let Some((index, storey)) = storeys.iter().flatten().enumerate().find(|(_, n)| !(1..=count).contains(*n)) {
        return Err(input::unknown_storey(*storey, count).at(format!("{path}.storeys[{index}]")).into());
    }
    Ok((1..=count).filter(|storey| storeys.as_ref().is_none_or(|listed| listed.contains(storey))).collect())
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

/// The spans that an entry names by `along`, or by `from` and `to`.
fn named_spans(
    points: &Points,
    along: &Option<Selection>,
    ends: [&Option<String>; 2],
    path: &str,
) -> Result<Option<Vec<Vec<usize>>>> {
    Ok(match (along, ends) {
        (Some(Selection::All(_)), [None, None]) => None,
        (Some(Selection::Named(axes)), [None, None]) => {
            Some(axis_spans(points, axes.iter().map(String::as_str), path)?)
        }
        (None, [Some(from), Some(to)]) => Some(spans(&points.between(from, to, path)?).collect()),
        _ => return Err(input::either_or("“along”", "“from” + “to”").at(path).into()),
    })
}

fn beam_entries<'a>(model: &'a Model, points: &Points) -> Result<Vec<Entry<'a>>> {
    let entries = model.beams.iter().enumerate().map(|(index, beam)| {
        let path = format!("beams[{index}]");
        let places = named_spans(points, &beam.along, [&beam.from, &beam.to], &path)?;
        entry(model, &path, (&beam.section, "rc-beam"), &beam.storeys, places)
    });
    entries.collect()
}

fn infill_entries<'a>(model: &'a Model, points: &Points) -> Result<Vec<Entry<'a>>> {
    let entries = model.infills.iter().enumerate().map(|(index, infill)| {
        let path = format!("infills[{index}]");
        let places = named_spans(points, &infill.along, [&infill.from, &infill.to], &path)?;
        entry(model, &path, (&infill.section, "infill"), &infill.storeys, places)
    });
    entries.collect()
}

fn brace_entries<'a>(model: &'a Model, points: &Points) -> Result<Vec<Entry<'a>>> {
    let entries = model.braces.iter().enumerate().map(|(index, brace)| {
        let path = format!("braces[{index}]");
        points.between(&brace.from, &brace.to, &path)?;
        let ends = vec![points.find(&brace.from, &path)?, points.find(&brace.to, &path)?];
        entry(model, &path, (&brace.section, "steel"), &brace.storeys, Some(vec![ends]))
    });
    entries.collect()
}

fn load_entries<'a>(model: &'a Model, points: &Points) -> Result<Vec<Entry<'a>>> {
    let entries = model.point_loads.iter().enumerate().map(|(index, load)| {
        let path = format!("point_loads[{index}]");
        let places = vec![vec![points.find(&load.at, &format!("{path}.at"))?]];
        entry(model, &path, (&None, ""), &load.storeys, Some(places))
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
        if !entry.holds_for(storey) || (filled && entry.places.is_none()) {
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

fn make_room_for_walls([columns, beams, walls, infills, _]: &mut [Places; 5]) {
    for line in walls.keys() {
        for point in line {
            columns.remove([*point].as_slice());
        }
        for span in spans(line) {
            beams.remove(&span);
            infills.remove(&span);
        }
    }
}

fn check_overlaps(plan: &StoreyPlan, points: &Points, storey: usize) -> Result<()> {
    let mut taken = BTreeMap::new();
    for Placed { entry, points: line } in &plan.walls {
        if let Some(other) = spans(line).find_map(|span| taken.insert(span, line)) {
            let name = |line| format!("{}/{storey}", points.span_name(line));
            return Err(input::walls_overlap(&name(other), &name(line)).at(format!("walls[{entry}]")).into());
        }
    }
    Ok(())
}

/// A beam is one member from end to end, or along an axis from crossing to crossing, except where something else
/// meets it on the way. An infill runs on until a column or wall stops it.
fn join_spans(plans: &mut [StoreyPlan], model: &Model, points: &Points) {
    let standing = |plan: &StoreyPlan| -> BTreeSet<usize> {
        plan.columns.iter().chain(&plan.walls).flat_map(|member| member.points.clone()).collect()
    };
    let (own, mut stops) = (standing(&plans[0]), plans.get(1).map(standing).unwrap_or_default());
    stops.extend(own.iter().chain(plans[0].loaded.iter().flat_map(|load| &load.points)));
    for (plan, end) in plans.iter().zip([1, 0]) {
        stops.extend(plan.braces.iter().map(|brace| brace.points[end]));
    }
    let mut ends = BTreeMap::<usize, usize>::new();
    for point in plans[0].beams.iter().flat_map(|beam| &beam.points) {
        *ends.entry(*point).or_default() += 1;
    }
    join(&mut plans[0].beams, points, &|entry, point| {
        (model.beams[entry].along.is_none() || !points.on_grid[point]) && ends[&point] == 2 && !stops.contains(&point)
    });
    join(&mut plans[0].infills, points, &|_, point| !own.contains(&point));
}

/// Joins the spans of one entry that follow each other in a straight line, at the points that it `passes`.
fn join(list: &mut Vec<Placed>, points: &Points, passes: &dyn Fn(usize, usize) -> bool) {
    let heading = |line: &[usize]| (points.positions[line[line.len() - 1]] - points.positions[line[0]]).normalize();
    let mut open = BTreeMap::<(usize, usize), Vec<usize>>::new();
    for span in std::mem::take(list) {
        let (entry, start, end) = (span.entry, span.points[0], span.points[1]);
        let arriving = open.get(&(entry, start)).filter(|_| passes(entry, start)).into_iter().flatten();
        let index =
            match arriving.copied().find(|&index| heading(&list[index].points).dot(&heading(&span.points)) > 0.99) {
                Some(index) => {
                    list[index].points.push(end);
                    index
                }
                None => {
                    list.push(span);
                    list.len() - 1
                }
            };
        open.entry((entry, end)).or_default().push(index);
    }
}

/// Members along axes meet only at points, so only the others can cross unseen.
fn check_crossings(plan: &StoreyPlan, points: &Points, storey: usize) -> Result<()> {
    let lines = || plan.beams.iter().map(|beam| ("beams", beam)).chain(plan.walls.iter().map(|wall| ("walls", wall)));
    let ends = |span: &[usize]| (points.positions[span[0]], points.positions[span[1]]);
    let straddles = |first: &[usize], second: &[usize]| {
        let ((a, b), (c, d)) = (ends(first), ends(second));
        let sides = [c, d].map(|point| (b - a).normalize().perp(&(point - a)));
        sides[0].min(sides[1]) < -ON_LINE && sides[0].max(sides[1]) > ON_LINE
    };
    let is_skew = |member: &Placed| {
        let (start, end) = ends(&member.points);
        (end - start).abs().min() > ON_LINE || member.points.iter().any(|&point| !points.on_grid[point])
    };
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
