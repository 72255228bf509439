//! Notes on input that is valid, but more likely a slip than a fact.

use super::{Bar, Building, Hazard, MM, Material, MemberKind, Model, SectionSpec};
use crate::message::{Note, input};

pub(super) fn notes(model: &Model, building: &Building) -> Vec<Note> {
    let mut notes = unusual_values(model);
    section_notes(model, building, &mut notes);
    floor_notes(model, building, &mut notes);
    for hazard in Hazard::ALL {
        let values = model.site.as_ref().and_then(|site| site.map_values(hazard));
        if values.is_some_and(|values| values.one_second >= values.short_period) {
            notes.push(input::unusual_spectrum(hazard.name()).at(format!("site.{}", hazard.name())));
        }
    }
    notes
}

fn unusual_values(model: &Model) -> Vec<Note> {
    let mut notes = Vec::new();
    let mut expect = |value: f64, min: f64, max: f64, unit: &str, path: String| {
        if value != 0.0 && !(min..=max).contains(&value) {
            notes.push(input::unusual_value(value, min, max, unit).at(path));
        }
    };
    for (index, storey) in model.storeys.iter().enumerate() {
        expect(storey.height, 2.2, 8.0, " m", format!("storeys[{index}].height"));
        expect(storey.slab, 70.0, 400.0, " mm", format!("storeys[{index}].slab"));
        expect(storey.dead, 0.0, 12.0, " kN/m²", format!("storeys[{index}].dead"));
        expect(storey.live, 0.0, 12.0, " kN/m²", format!("storeys[{index}].live"));
    }
    for (index, beam) in model.beams.iter().enumerate() {
        expect(beam.dead, 0.0, 80.0, " kN/m", format!("beams[{index}].dead"));
        expect(beam.live, 0.0, 80.0, " kN/m", format!("beams[{index}].live"));
    }
    for (name, material) in &model.materials {
        if let Material::Concrete { fc, .. } = material {
            expect(*fc, 6.0, 60.0, " MPa", format!("materials.{name}.fc"));
        }
    }
    notes
}

fn section_notes(model: &Model, building: &Building, notes: &mut Vec<Note>) {
    for (name, section) in building.sections.iter().filter_map(|section| Some((&section.name, section.rc()?))) {
        let mut found = Vec::new();
        let percent = 100.0 * section.bars.iter().map(Bar::area).sum::<f64>() / section.area();
        if !(0.2..=5.0).contains(&percent) {
            found.push(input::unusual_steel_ratio(name, percent));
        }
        if section.least_gap < 20.0 * MM {
            found.push(input::bars_crowded(name, (section.least_gap / MM).round()));
        }
        if let SectionSpec::RcColumn(column) = &model.sections[name]
            && (column.hoops.legs_h > column.bars.along_b || column.hoops.legs_b > column.bars.along_h)
        {
            found.push(input::legs_without_bars(name));
        }
        for note in found.into_iter().map(|note| note.at(format!("sections.{name}"))) {
            if !notes.contains(&note) {
                notes.push(note);
            }
        }
    }
}

fn floor_notes(model: &Model, building: &Building, notes: &mut Vec<Note>) {
    let has_slab = |floor: usize| building.slabs.iter().any(|slab| slab.floor == floor);
    let is_concrete = building.sections.iter().any(|section| section.rc().is_some());
    for (index, storey) in model.storeys.iter().enumerate().filter(|(index, _)| !has_slab(index + 1)) {
        let mut beams = building.members.iter().filter(|member| member.storey == index + 1);
        let loaded = beams.any(|beam| beam.line_load.dead + beam.line_load.live > building.section_of(beam).weight());
        if storey.slab + storey.dead + storey.live > 0.0 {
            notes.push(input::slab_not_enclosed(index + 1).at(format!("storeys[{index}]")));
        } else if is_concrete && !loaded && storey.mass.is_none() {
            notes.push(input::no_floor_loads(index + 1).at(format!("storeys[{index}]")));
        }
    }
    let bare = building.members.iter().filter(|member| {
        member.kind == MemberKind::Column
            && building.members_at(member.nodes[1]).all(|(_, other)| other.kind == MemberKind::Column)
            && has_slab(member.storey)
    });
    if let Some(first) = bare.clone().next() {
        notes.push(input::column_without_beams(&first.name, bare.count()).at(&first.path));
    }
}
