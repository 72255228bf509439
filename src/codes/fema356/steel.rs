//! Steel members, connections and braces (Tables 5-5 to 5-7).

use super::entry::{Entry, Values, between, blend, least, times};
use crate::codes::steel::{Connection, Part, SteelMember};
use crate::codes::{HingePlace, Row};
use crate::model::{ConnectionType, MemberKind, SteelSection, SteelShape};

/// kPa in one ksi, and metres in one inch.
const KSI: f64 = 6894.757;
const INCH: f64 = 0.0254;

/// Compact and slender, in multiples of θ_y.
const BEAM: [Values; 2] = [[9.0, 11.0, 0.6, 1.0, 6.0, 8.0, 9.0, 11.0], [4.0, 6.0, 0.2, 0.25, 2.0, 3.0, 3.0, 4.0]];
const LOADED_SLENDER_COLUMN: Values = [1.0, 1.5, 0.2, 0.25, 0.5, 0.8, 1.2, 1.2];
const PANEL_ZONE: Values = [12.0, 12.0, 1.0, 1.0, 8.0, 11.0, 12.0, 12.0];

/// In the order of [`ConnectionType`]: each value in mrad, and c in thousandths.
#[rustfmt::skip]
const CONNECTIONS: [Values; 29] = [
    [51.0, 43.0, 200.0, 12.8, 33.7, 28.4, 32.3, 43.0],
    [26.0, 36.0, 200.0, 6.5, 17.2, 23.8, 27.0, 36.0],
    [18.0, 23.0, 200.0, 4.5, 11.9, 15.2, 18.0, 23.0],
    [56.0, 56.0, 200.0, 14.0, 31.9, 42.6, 42.0, 56.0],
    [21.0, 50.0, 200.0, 5.3, 13.9, 21.0, 37.5, 50.0],
    [41.0, 54.0, 200.0, 10.3, 31.2, 41.0, 41.0, 54.0],
    [67.0, 94.0, 200.0, 16.8, 50.9, 67.0, 70.5, 94.0],
    [50.0, 70.0, 200.0, 12.5, 38.0, 50.0, 52.5, 70.0],
    [30.0, 60.0, 200.0, 7.5, 22.8, 30.0, 45.0, 60.0],
    [27.0, 47.0, 200.0, 6.8, 20.5, 27.0, 35.3, 47.0],
    [28.0, 48.0, 200.0, 7.0, 21.3, 28.0, 36.0, 48.0],
    [31.0, 31.0, 200.0, 7.8, 17.7, 23.6, 23.3, 31.0],
    [36.0, 48.0, 200.0, 8.0, 20.0, 30.0, 30.0, 40.0],
    [12.0, 18.0, 800.0, 3.0, 8.0, 10.0, 10.0, 15.0],
    [42.0, 84.0, 200.0, 10.0, 25.0, 35.0, 35.0, 70.0],
    [16.0, 25.0, 1000.0, 5.0, 8.0, 13.0, 20.0, 20.0],
    [16.0, 24.0, 800.0, 5.0, 8.0, 13.0, 20.0, 20.0],
    [30.0, 30.0, 800.0, 8.0, 20.0, 25.0, 20.0, 25.0],
    [12.0, 18.0, 800.0, 3.0, 8.0, 10.0, 10.0, 15.0],
    [42.0, 42.0, 800.0, 10.0, 28.0, 35.0, 35.0, 35.0],
    [18.0, 24.0, 800.0, 8.0, 10.0, 15.0, 20.0, 20.0],
    [12.0, 18.0, 800.0, 3.0, 8.0, 10.0, 15.0, 15.0],
    [18.0, 35.0, 800.0, 5.0, 10.0, 15.0, 20.0, 30.0],
    [36.0, 42.0, 400.0, 8.0, 20.0, 30.0, 25.0, 35.0],
    [36.0, 42.0, 200.0, 8.0, 20.0, 30.0, 25.0, 35.0],
    [15.0, 22.0, 800.0, 5.0, 8.0, 13.0, 13.0, 18.0],
    [22.0, 27.0, 200.0, 5.0, 13.0, 18.0, 18.0, 23.0],
    // A shear tab may not be a primary component, so as one it cannot pass IO.
    [29.0, 150.0, 400.0, 7.3, 7.3, 7.3, 112.5, 150.0],
    [150.0, 150.0, 400.0, 37.5, 37.5, 37.5, 112.5, 150.0],
];

/// What those lose for each inch of depth.
fn depth_losses(kind: ConnectionType) -> Values {
    match kind {
        ConnectionType::Wuf => [1.3, 0.6, 0.0, 0.3, 0.9, 0.4, 0.5, 0.6],
        ConnectionType::WufCoverPlate => [1.1, 1.1, 0.0, 0.3, 0.6, 0.8, 0.8, 1.1],
        ConnectionType::ImprovedWufBoltedWeb => [0.3, 0.6, 0.0, 0.1, 0.2, 0.3, 0.5, 0.6],
        ConnectionType::FreeFlange => [1.2, 1.6, 0.0, 0.3, 0.9, 1.2, 1.2, 1.6],
        ConnectionType::ReducedBeamSection => [0.3, 0.3, 0.0, 0.1, 0.2, 0.3, 0.2, 0.3],
        ConnectionType::ShearTabWithSlab => [0.2, 3.6, 0.0, 0.1, 0.1, 0.1, 2.7, 3.6],
        ConnectionType::ShearTab => [3.6, 3.6, 0.0, 0.9, 0.9, 0.9, 2.7, 3.6],
        _ => [0.0; 8],
    }
}

/// How far a section lies from compact (0) to slender (1), given the web's two limits.
fn slenderness(section: &SteelSection, steel: &SteelMember, webs: [f64; 2]) -> f64 {
    let strength = steel.expected / KSI;
    let [flange, web] = section.slenderness.map(|own| own * strength.sqrt());
    match section.shape {
        SteelShape::I { .. } => between(flange, 52.0, 65.0).max(between(web, webs[0], webs[1])),
        SteelShape::Box { .. } => between(flange.max(web), 110.0, 190.0),
        SteelShape::Pipe { .. } => between(section.slenderness[0] * strength, 1500.0, 6000.0),
    }
}

/// The same for a beam, or for a column under a share of P_CL.
fn slenderness_under(section: &SteelSection, steel: &SteelMember, load: Option<f64>) -> f64 {
    slenderness(
        section,
        steel,
        load.map_or([418.0, 640.0], |load| if load < 0.2 { [300.0, 460.0] } else { [260.0, 400.0] }),
    )
}

/// A connection's row, with the factors of a fully restrained one.
pub fn connection_row(own: Connection, section: &SteelSection, steel: &SteelMember) -> Entry {
    let (start, losses) = (CONNECTIONS[own.kind as usize], depth_losses(own.kind));
    let mut values: Values =
        std::array::from_fn(|index| (start[index] - losses[index] * own.depth / INCH).max(0.0) / 1000.0);
    values[0] = values[0].min(values[1]);
    let factor =
        if own.kind.is_rigid() { own.detailing * (1.0 - 0.5 * slenderness_under(section, steel, None)) } else { 1.0 };
    Entry::new(Row::Connection, times(values, factor), [own.kind == ConnectionType::BoltedFlangePlate, false])
}

fn brace(place: &HingePlace, section: &SteelSection) -> Entry {
    let strength = section.yield_strength / KSI;
    let (wall, thin) =
        (section.sides[0].max(section.sides[1]) / section.thicknesses[1], [0.5, 3.0, 0.2, 0.25, 1.0, 2.0, 2.0, 3.0]);
    let multiples = match section.shape {
        _ if place.negative => [11.0, 14.0, 0.8, 0.25, 7.0, 9.0, 11.0, 13.0],
        SteelShape::I { .. } => [0.5, 8.0, 0.2, 0.25, 5.0, 7.0, 7.0, 8.0],
        SteelShape::Box { .. } => {
            blend([[0.5, 7.0, 0.4, 0.25, 4.0, 6.0, 6.0, 7.0], thin], between(wall * strength.sqrt(), 90.0, 190.0))
        }
        SteelShape::Pipe { .. } => {
            blend([[0.5, 9.0, 0.4, 0.25, 4.0, 6.0, 5.0, 8.0], thin], between(wall * strength, 1500.0, 6000.0))
        }
    };
    let unit = place.strength() * place.member().length / (section.modulus * section.area);
    let row = if place.negative { Row::BraceInTension } else { Row::BraceInCompression };
    Entry { unit: Some(unit), ..Entry::new(row, times(multiples, unit), [false; 2]) }
}

/// P/P_CL of a column.
fn load_of(place: &HingePlace, steel: &SteelMember) -> Option<f64> {
    place.member().is_vertical().then(|| place.axial / steel.buckling[0])
}

fn member_row(place: &HingePlace, section: &SteelSection, steel: &SteelMember) -> Entry {
    let (index, is_rolled) = (load_of(place, steel), matches!(section.shape, SteelShape::I { .. }));
    let (load, share) = (index.unwrap_or(0.0), slenderness_under(section, steel, index));
    let left = 1.0 - 1.7 * load.min(0.5);
    let loaded = [11.0 * left, 17.0 * left, 0.2, 0.25, 8.0 * left, 11.0 * left, 14.0 * left, 17.0 * left];
    let rows = if load < 0.2 { BEAM } else { [loaded, LOADED_SLENDER_COLUMN] };
    let unit = steel.yield_rotations[place.axis] * (1.0 - place.axial.abs() / steel.squash).max(0.0);
    let row = index.map_or(Row::SteelBeam, |load| if load > 0.5 { Row::ForceControlled } else { Row::SteelColumn });
    let values = times(least(rows[0], blend(rows, share)), unit);
    Entry { unit: Some(unit), index, ..Entry::new(row, values, [is_rolled && load <= 0.5, false]) }
}

pub(super) fn entry(place: &HingePlace, section: &SteelSection, steel: &SteelMember) -> Entry {
    if place.member().kind == MemberKind::Brace {
        return brace(place, section);
    }
    let (end, member) = (steel.ends[place.hinge], member_row(place, section, steel));
    let connection = end.connection.map(|own| (own.kind.is_rigid(), connection_row(own, section, steel)));
    let own = match (end.part, connection) {
        (Part::PanelZone(strain), _) => {
            Entry { unit: Some(strain), ..Entry::new(Row::PanelZone, times(PANEL_ZONE, strain), [false; 2]) }
        }
        (Part::Connection, Some((false, entry))) => entry,
        (Part::Base, _) if place.axis == 0 && member.row == Row::SteelColumn => {
            Entry { row: Row::Base, confirmed: [false; 2], ..member }
        }
        _ => member,
    };
    match connection {
        // A welded connection breaks at its own rotation, whichever part yields.
        Some((true, welded)) => {
            let governing = if welded.values[5] < own.values[5] { welded } else { own };
            Entry { values: least(own.values, welded.values), confirmed: [false; 2], ..governing }
        }
        _ => own,
    }
}

/// m for IO, LS and CP of a primary beam, column or panel zone. None for a column that is force-controlled.
pub(super) fn m_factors(place: &HingePlace, section: &SteelSection, steel: &SteelMember) -> Option<[f64; 3]> {
    let load = load_of(place, steel);
    let rows = match load {
        _ if matches!(steel.ends[place.hinge].part, Part::PanelZone(_)) => return Some([1.5, 8.0, 11.0]),
        None => [[2.0, 6.0, 8.0], [1.25, 2.0, 3.0]],
        Some(..0.2) => [[2.0, 6.0, 8.0], [1.25, 1.25, 2.0]],
        Some(load @ ..=0.5) => [[1.25, 9.0 * (1.0 - 1.7 * load), 12.0 * (1.0 - 1.7 * load)], [1.25, 1.25, 1.5]],
        Some(_) => return None,
    };
    Some(blend(rows, slenderness_under(section, steel, load)))
}
