//! The report's tables of sections, and of all that makes a building more than a plain grid.

use super::inputs::table;
use crate::message::{Note, label, report as say, steel};
use crate::model::{
    BarLayout, Defects, HingeSpec, HoopSpec, InfillSpec, InfillStrengthening, Model, Retrofit, SectionSpec, Selection,
    SteelSpec,
};
use crate::plot::Table;
use crate::plot::compose::Writer;

/// The axes or the end points that an entry names.
pub(super) fn line(along: &Option<Selection>, ends: [&Option<String>; 2], writer: Writer) -> String {
    match along {
        Some(Selection::All(_)) => writer.say(say::all()),
        Some(Selection::Named(axes)) => axes.join(", "),
        None => ends.map(|end| end.as_deref().unwrap_or_default()).join("-"),
    }
}

pub(super) fn storeys(storeys: &Option<Vec<usize>>, writer: Writer) -> String {
    let listed = storeys.as_ref().map(|storeys| storeys.iter().map(usize::to_string).collect::<Vec<_>>().join(", "));
    listed.unwrap_or_else(|| writer.say(say::all()))
}

fn hoops(hoops: &HoopSpec) -> Note {
    say::hoop_text(hoops.diameter, hoops.spacing, hoops.legs_b, hoops.legs_h, hoops.hook as usize)
}

pub(super) fn sections(model: &Model, writer: Writer) -> Table {
    let rows = model.sections.iter().filter_map(|(name, section)| {
        let (kind, [concrete, rebar], own_steel, cover, bars, transverse) = match section {
            SectionSpec::RcColumn(column) => {
                let bars = match &column.bars {
                    BarLayout::Even(bars) => {
                        label::verbatim(&format!("{}ø{}", 2 * (bars.along_b + bars.along_h) - 4, bars.diameter))
                    }
                    BarLayout::Listed(bars) => say::listed_bars(bars.len()),
                };
                (
                    label::column(),
                    [&column.concrete, &column.rebar],
                    &column.hoops.rebar,
                    column.cover,
                    bars,
                    hoops(&column.hoops),
                )
            }
            SectionSpec::RcCircular(column) => {
                let ring = if column.hoops.spiral { say::spiral_text } else { say::ring_text };
                let ring = ring(column.hoops.diameter, column.hoops.spacing, column.hoops.hook as usize);
                (
                    label::column(),
                    [&column.concrete, &column.rebar],
                    &column.hoops.rebar,
                    column.cover,
                    label::verbatim(&column.bars),
                    ring,
                )
            }
            SectionSpec::RcBeam(beam) => {
                let bars = say::beam_bars(&beam.top, &beam.bottom);
                (label::beam(), [&beam.concrete, &beam.rebar], &beam.hoops.rebar, beam.cover, bars, hoops(&beam.hoops))
            }
            SectionSpec::RcWall(wall) => {
                let (ends, ties) = wall
                    .boundary
                    .as_ref()
                    .map_or(("–", "–".into()), |zone| (&zone.bars, writer.say(hoops(&zone.hoops))));
                let [bars, transverse] = [(ends, &wall.web.vertical), (&ties, &wall.web.horizontal)]
                    .map(|(end, web)| say::wall_bars(end, web));
                let own_steel = wall.boundary.as_ref().map_or(&None, |zone| &zone.hoops.rebar);
                (label::wall(), [&wall.concrete, &wall.rebar], own_steel, wall.cover, bars, transverse)
            }
            SectionSpec::Generic(_) | SectionSpec::Infill(_) | SectionSpec::Steel(_) => return None,
        };
        let transverse =
            own_steel.as_ref().map_or(transverse.clone(), |steel| label::of_part(label::verbatim(steel), transverse));
        let materials = format!("{concrete}, {rebar}");
        Some(vec![
            name.as_str().into(),
            writer.word(kind),
            materials.as_str().into(),
            writer.number(cover),
            writer.word(bars),
            writer.word(transverse),
        ])
    });
    table(
        say::sections(),
        [say::name(), label::kind(), say::materials(), say::cover(), say::bars(), say::hoops()],
        rows,
        writer,
    )
}

fn defect_notes(Defects { lap, top_lap, bar_loss, hoop_loss, realisation }: Defects) -> Vec<Note> {
    let notes = [
        lap.or(top_lap).map(|_| say::short_laps(lap.unwrap_or(1.0), top_lap.unwrap_or(1.0))),
        (bar_loss + hoop_loss > 0.0).then(|| say::corrosion(100.0 * bar_loss, 100.0 * hoop_loss)),
        realisation.map(say::realisation),
    ];
    notes.into_iter().flatten().collect()
}

fn retrofit_note(retrofit: &Retrofit) -> Note {
    match retrofit {
        Retrofit::RcJacket(jacket) => {
            let bars = format!("{}ø{}", 2 * (jacket.bars.along_b + jacket.bars.along_h) - 4, jacket.bars.diameter);
            let text = if jacket.continuous { say::enlarged } else { say::wrapped_in_concrete };
            text(jacket.thickness, &format!("{}, {}, {bars}", jacket.concrete, jacket.rebar), hoops(&jacket.hoops))
        }
        Retrofit::SteelJacket(straps) => say::straps(straps.thickness, straps.width, straps.spacing, straps.fy),
        Retrofit::Frp(fibre) => {
            let covered = fibre.strips.map_or(1.0, |strips| strips.width / strips.spacing);
            say::fibre_wrap(fibre.plies, fibre.thickness, fibre.modulus, fibre.rupture_strain, 100.0 * covered)
        }
    }
}

fn infill_notes(infill: &InfillSpec) -> Vec<Note> {
    let given = [
        ("E (MPa)", infill.modulus),
        ("f_d (MPa)", infill.strength),
        ("τ_d (MPa)", infill.shear_strength),
        ("G (kN/m²)", infill.weight),
    ];
    let strengthening = infill.strengthening.as_ref().map(|strengthening| match strengthening {
        InfillStrengthening::Mesh { plaster, mesh, fy } => say::mesh_plaster(*plaster, mesh, *fy),
        InfillStrengthening::Frp { width, thickness, modulus } => say::fibre_strips(*width, *thickness, *modulus),
    });
    [say::infill_of(Note::of_word("masonry", infill.masonry), infill.thickness)]
        .into_iter()
        .chain(equalities(given))
        .chain(strengthening)
        .collect()
}

pub(super) fn equalities<const N: usize>(values: [(&str, Option<f64>); N]) -> impl Iterator<Item = Note> {
    values.into_iter().filter_map(|(symbol, value)| Some(say::equals(symbol, value?)))
}

fn steel_notes(spec: &SteelSpec) -> Vec<Note> {
    let mut notes = vec![label::verbatim(&format!("{} {}", spec.profile.as_deref().unwrap_or_default(), spec.steel))];
    let sizes = serde_json::json!(spec.shape);
    notes.extend(
        sizes
            .as_object()
            .into_iter()
            .flatten()
            .filter_map(|(key, size)| Some(say::equals(&format!("{key} (mm)"), size.as_f64()?))),
    );
    if let Some(own) = spec.connection {
        notes.push(Note::of_word("connection", own.kind));
        notes.extend(own.plates.map(|plates| {
            steel::flange_plates(plates.width, plates.thickness, plates.bolts, plates.diameter, plates.bolt_strength)
        }));
        notes.extend(equalities([("M_CE (kNm)", own.strength), ("θ_y", own.yield_rotation)]));
    }
    notes.extend(spec.base.map(|base| label::of_part(steel::row_base(), say::equals("M (kNm)", base.major))));
    notes.extend(equalities([("K", spec.length_factor), ("t_d (mm)", Some(spec.doubler).filter(|own| *own > 0.0))]));
    notes
}

fn section_notes(section: &SectionSpec) -> Vec<Note> {
    let mut notes = Vec::new();
    let (defects, retrofit, added) = match section {
        SectionSpec::RcColumn(spec) => (spec.defects, &spec.retrofit, spec.added),
        SectionSpec::RcCircular(spec) => (spec.defects, &spec.retrofit, spec.added),
        SectionSpec::RcWall(spec) => (spec.defects, &None, spec.added),
        SectionSpec::RcBeam(spec) => {
            for (place, bars) in [(label::end_j(), &spec.end_j), (label::span(), &spec.span)] {
                let layers =
                    bars.as_ref().map(|bars| [&bars.top, &bars.bottom].map(|layer| layer.as_deref().unwrap_or("–")));
                notes.extend(layers.map(|[top, bottom]| label::of_part(place, say::beam_bars(top, bottom))));
            }
            notes.extend((!spec.extra_bars.is_empty()).then(|| say::listed_bars(spec.extra_bars.len())));
            notes.extend(
                spec.flange
                    .as_ref()
                    .map(|flange| say::flange(flange.width, flange.thickness, flange.bars.as_deref().unwrap_or("–"))),
            );
            (spec.defects, &spec.retrofit, spec.added)
        }
        SectionSpec::Infill(spec) => return infill_notes(spec),
        SectionSpec::Steel(spec) => return steel_notes(spec),
        SectionSpec::Generic(_) => return notes,
    };
    notes.extend(added.then(say::added_member).into_iter().chain(defects.into_iter().flat_map(defect_notes)));
    notes.extend(retrofit.as_ref().map(retrofit_note));
    notes
}

/// None if the model has nothing of the kind.
pub(super) fn particulars(model: &Model, writer: Writer) -> Option<Table> {
    let mut rows = Vec::new();
    let mut add = |kind: Note, place: String, listed: &Option<Vec<usize>>, notes: Vec<Note>| {
        let text = notes.into_iter().map(|note| writer.say(note)).collect::<Vec<_>>().join("; ");
        let cells = [writer.say(kind), place, storeys(listed, writer), text];
        rows.extend((!cells[3].is_empty()).then(|| cells.iter().map(|text| text.as_str().into()).collect()));
    };
    let pinned = |pinned| Some(say::pinned_at(serde_json::json!(pinned).as_str()?.replace("both", "i, j").as_str()));
    for (storey, number) in model.storeys.iter().zip(1..) {
        let notes = storey
            .basement
            .then(say::basement)
            .into_iter()
            .chain(storey.added.then(steel::added_storey))
            .chain(equalities([("S (kN/m²)", Some(storey.snow).filter(|snow| *snow > 0.0))]));
        add(label::storey(), "–".into(), &Some(vec![number]), notes.collect());
    }
    for (name, &[x, y]) in &model.grid.points {
        add(say::point(), name.clone(), &None, equalities([("x (m)", Some(x)), ("y (m)", Some(y))]).collect());
    }
    model.sections.iter().for_each(|(name, section)| add(say::section(), name.clone(), &None, section_notes(section)));
    for column in &model.columns {
        let free = column
            .free_length
            .into_iter()
            .flat_map(|free| equalities([("X", free.x), ("Y", free.y)]))
            .map(say::free_length);
        add(
            label::column(),
            line(&Some(column.at.clone()), [&None; 2], writer),
            &column.storeys,
            free.chain(pinned(column.pinned)).collect(),
        );
    }
    for beam in &model.beams {
        add(
            label::beam(),
            line(&beam.along, [&beam.from, &beam.to], writer),
            &beam.storeys,
            pinned(beam.pinned).into_iter().collect(),
        );
    }
    for wall in &model.walls {
        add(
            label::wall(),
            format!("{}-{}", wall.from, wall.to),
            &wall.storeys,
            wall.group.iter().map(|group| say::in_group(group)).collect(),
        );
    }
    for brace in &model.braces {
        add(
            steel::brace(),
            format!("{}>{}", brace.from, brace.to),
            &brace.storeys,
            vec![label::verbatim(brace.section.as_deref().unwrap_or("–"))],
        );
    }
    for (name, HingeSpec { backbone, limits, hardening }) in &model.hinges {
        let points = backbone.map_or([None; 3], |own| [own.a, own.b, own.c].map(Some));
        let given = ["a", "b", "c", "θ₁", "θ₂", "θ₃", "k"]
            .into_iter()
            .zip(points.into_iter().chain(limits.map_or([None; 3], |own| own.map(Some))).chain([*hardening]));
        add(
            label::hinges(),
            name.clone(),
            &None,
            given.filter_map(|(symbol, value)| Some(say::equals(symbol, value?))).collect(),
        );
    }
    for infill in &model.infills {
        let notes = [label::verbatim(infill.section.as_deref().unwrap_or("–")), say::opening(100.0 * infill.opening)];
        add(label::infills(), line(&infill.along, [&infill.from, &infill.to], writer), &infill.storeys, notes.into());
    }
    for bay in &model.bays {
        let loads = equalities([
            ("t (mm)", bay.slab),
            ("G (kN/m²)", bay.dead),
            ("Q (kN/m²)", bay.live),
            ("S (kN/m²)", bay.snow),
        ]);
        add(
            say::bay(),
            bay.corners.join("–"),
            &bay.storeys,
            loads.chain([say::opening(100.0 * bay.opening)]).collect(),
        );
    }
    for own in &model.overhangs {
        let values = [
            ("l (m)", Some(own.length)),
            ("t (mm)", own.slab),
            ("G (kN/m²)", own.dead),
            ("Q (kN/m²)", own.live),
            ("G (kN/m)", Some(own.wall)),
        ];
        add(say::overhang(), format!("{}-{}", own.from, own.to), &own.storeys, equalities(values).collect());
    }
    for load in &model.point_loads {
        add(
            say::point_load(),
            load.at.clone(),
            &load.storeys,
            equalities([("G (kN)", Some(load.dead)), ("Q (kN)", Some(load.live))]).collect(),
        );
    }
    let headings = [label::kind(), say::place(), say::storey_list(), label::value()];
    (!rows.is_empty()).then(|| table(say::particulars(), headings, rows.into_iter(), writer))
}
