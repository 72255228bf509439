//! Strengthens named members with usual jackets and wraps.

use super::keep;
use crate::message::{Result, input, suggestion};
use crate::model::{
    BeamEntry, Building, ColumnBars, ColumnEntry, ColumnSpec, FibreSpec, Grade, HoopSpec, JacketSpec, Jackets,
};
use crate::model::{Material, Member, MemberKind, Model, Pinned, Retrofit, SectionSpec, Selection};

/// Two layers of a common carbon sheet.
const CARBON: FibreSpec = FibreSpec {
    plies: 2,
    thickness: 0.165,
    modulus: 230_000.0,
    rupture_strain: 0.015,
    corner_radius: None,
    strips: None,
};

/// C30 and B420C, with about 1 % of the new concrete in bars, and ø10 hoops at 100 mm.
fn rc_jacket(model: &mut Model, column: &ColumnSpec, thickness: f64) -> Retrofit {
    let [along_b, along_h] =
        [column.b, column.h].map(|side| ((side + 2.0 * thickness - 100.0) / 150.0).ceil() as usize + 1);
    Retrofit::RcJacket(JacketSpec {
        thickness,
        concrete: keep(&mut model.materials, "C30", Material::Concrete { fc: 30.0, cores: Vec::new() }),
        rebar: keep(&mut model.materials, "B420C", Material::Rebar { grade: Grade::B420C, fy: None, plain: None }),
        cover: 25.0,
        bars: ColumnBars { diameter: 16.0, along_b, along_h },
        hoops: HoopSpec { diameter: 10.0, spacing: 100.0, legs_b: 2, legs_h: 2, hook: 135, rebar: None },
        continuous: true,
    })
}

/// The name of a strengthened copy of a member's section.
fn strengthened(model: &mut Model, building: &Building, member: &Member, thickness: f64) -> Result<String> {
    let name = &building.section_of(member).name;
    let mut section = model.sections.get(name).filter(|_| member.kind != MemberKind::Wall).cloned();
    match &mut section {
        Some(SectionSpec::RcColumn(column)) => column.retrofit = Some(rc_jacket(model, column, thickness)),
        Some(SectionSpec::RcCircular(column)) => column.retrofit = Some(Retrofit::Frp(CARBON)),
        Some(SectionSpec::RcBeam(beam)) => beam.retrofit = Some(Retrofit::Frp(CARBON)),
        _ => section = None,
    }
    let section = section.ok_or_else(|| input::cannot_be_jacketed(&member.name).at("jackets.members"))?;
    Ok(keep(&mut model.sections, &format!("{name}+"), section))
}

pub(super) fn add(model: &mut Model, jackets: &Jackets) -> Result<()> {
    let building = Building::new(model)?;
    let mut chosen = vec![false; building.members.len()];
    for name in &jackets.members {
        let names = building.members.iter().map(|member| member.name.as_str());
        let unknown = || input::unknown_member(name, suggestion(name, names)).at("jackets.members");
        let mut next = Some(building.members.iter().position(|member| member.name == *name).ok_or_else(unknown)?);
        // A jacket's bars must run on down to the base.
        while let Some(index) = next {
            let member = &building.members[index];
            let is_below =
                |(_, other): &(usize, &Member)| other.kind == MemberKind::Column && other.storey < member.storey;
            chosen[index] = true;
            next = building
                .members_at(member.nodes[0])
                .find(is_below)
                .map(|(index, _)| index)
                .filter(|_| member.is_vertical());
        }
    }
    for (member, _) in building.members.iter().zip(chosen).filter(|(_, chosen)| *chosen) {
        let section = Some(strengthened(model, &building, member, jackets.thickness.unwrap_or(100.0))?);
        let (storeys, [from, to]) =
            (Some(vec![member.storey]), member.nodes.map(|node| building.nodes[node].name.clone()));
        if member.kind == MemberKind::Column {
            model.columns.push(ColumnEntry {
                at: Selection::Named(vec![from]),
                section,
                storeys,
                ..model.columns[member.entry].clone()
            });
        } else {
            let (from, to, pinned) = (Some(from), Some(to), Pinned::of(member.pinned));
            model.beams.push(BeamEntry {
                along: None,
                from,
                to,
                section,
                storeys,
                pinned,
                ..model.beams[member.entry].clone()
            });
        }
    }
    Ok(())
}
