//! The forces that go with a plane of strain. Concrete is integrated along the edges of its polygons
//! (Green's theorem, with Gauss points in each smooth stretch of the law), so there is no mesh to refine.

use super::{Concrete, Steel, confinement};
use crate::model::{Bar, RcSection};

const GAUSS: [(f64, f64); 4] = [
    (0.069_431_844_202_973_7, 0.173_927_422_568_726_9),
    (0.330_009_478_207_571_9, 0.326_072_577_431_273_1),
    (0.669_990_521_792_428_1, 0.326_072_577_431_273_1),
    (0.930_568_155_797_026_3, 0.173_927_422_568_726_9),
];

/// Corners as (y, z), anticlockwise.
type Polygon = Vec<[f64; 2]>;

/// An RC section with its material laws. Bars displace no concrete.
#[derive(Clone, Debug)]
pub struct Section {
    blocks: Vec<Polygon>,
    cover: Concrete,
    cores: Vec<(Polygon, Concrete)>,
    bars: Vec<Bar>,
    /// The law of the bars.
    pub steel: Steel,
    /// The depth and the width, m.
    pub sides: [f64; 2],
    /// Whether it looks the same from both senses of the depth, and of the width.
    pub symmetric: [bool; 2],
}

impl Section {
    /// `spalling` has the strains at which the cover starts to fall off, and is gone.
    pub fn new(section: &RcSection, steel: Steel, spalling: [f64; 2]) -> Self {
        let cover = Concrete::cover(section.concrete_strength, spalling);
        let cores = section.cores.iter().map(|core| {
            let confined = || Concrete::confined(section.concrete_strength, confinement::pressure(section, core));
            (core.block().outline(section.round), core.hoops.map_or(cover, |_| confined()))
        });
        Self {
            blocks: section.blocks.iter().map(|block| block.outline(section.round)).collect(),
            cover,
            cores: cores.collect(),
            bars: section.bars.clone(),
            steel,
            sides: section.sides(),
            symmetric: [0, 1].map(|axis| section.is_symmetric(axis)),
        }
    }

    /// The same with all of its concrete under one law, as inside a wrap.
    pub fn wrapped(&self, law: Concrete) -> Self {
        Self { cover: law, cores: self.blocks.iter().map(|block| (block.clone(), law)).collect(), ..self.clone() }
    }

    /// The law of the confined concrete.
    pub fn core(&self) -> &Concrete {
        &self.cores[0].1
    }

    /// The section bent so that strain rises along `angle`, in radians from y towards z.
    pub fn bending(&self, angle: f64) -> Bending<'_> {
        let (sine, cosine) = angle.sin_cos();
        let turn = |&[y, z]: &[f64; 2]| [y * cosine + z * sine, z * cosine - y * sine];
        let mut edges = Vec::new();
        let holes = self.cores.iter().flat_map(|(core, law)| [(core, &self.cover, -1.0), (core, law, 1.0)]);
        for (polygon, law, sign) in holes.chain(self.blocks.iter().map(|block| (block, &self.cover, 1.0))) {
            for (a, b) in polygon.iter().map(turn).zip(polygon.iter().cycle().skip(1).map(turn)) {
                let (low, high, sign) = if a[0] < b[0] { (a, b, -sign) } else { (b, a, sign) };
                if high[0] - low[0] > 1e-12 {
                    edges.push(Edge { low, high, sign, law });
                }
            }
        }
        let bars: Vec<_> = self.bars.iter().map(|bar| (turn(&[bar.y, bar.z]), bar.area(), bar.ceiling)).collect();
        let lowest = bars.iter().min_by(|a, b| a.0[0].total_cmp(&b.0[0])).copied().unwrap_or_default();
        let highest = |polygon: &Polygon| polygon.iter().map(|corner| turn(corner)[0]).fold(f64::MIN, f64::max);
        Bending {
            edge: self.blocks.iter().map(highest).fold(f64::MIN, f64::max),
            core_edge: self.cores.iter().map(|(core, _)| highest(core)).fold(f64::MIN, f64::max),
            lowest_bar: lowest.0[0],
            yield_strain: self.steel.yield_strain().min(lowest.2 / Steel::MODULUS),
            edges,
            bars,
            steel: &self.steel,
        }
    }
}

/// A polygon's edge as (height, offset) pairs, where height is measured the way that strain rises.
struct Edge<'a> {
    low: [f64; 2],
    high: [f64; 2],
    sign: f64,
    law: &'a Concrete,
}

/// A section bent in one direction. Heights are measured from its centre, m.
pub struct Bending<'a> {
    edges: Vec<Edge<'a>>,
    /// Each with its area and the stress that it cannot pass.
    bars: Vec<([f64; 2], f64, f64)>,
    pub(super) steel: &'a Steel,
    pub(super) edge: f64,
    pub(super) core_edge: f64,
    pub(super) lowest_bar: f64,
    /// Of that bar.
    pub(super) yield_strain: f64,
}

impl Bending<'_> {
    /// Axial force (kN), moment in the direction of bending and moment across it (kNm), for a strain at
    /// the centre and a curvature (1/m) that is not negative.
    pub fn forces(&self, strain: f64, curvature: f64) -> [f64; 3] {
        let curvature = curvature.max(1e-14);
        let mut sum = [0.0; 3];
        for &([height, offset], area, ceiling) in &self.bars {
            let force = area * self.steel.stress(strain + curvature * height).min(ceiling).max(-ceiling);
            sum = [sum[0] + force, sum[1] + force * height, sum[2] + force * offset];
        }
        for Edge { low, high, sign, law } in &self.edges {
            let slope = (high[1] - low[1]) / (high[0] - low[0]);
            let cuts = law.stretches().map(|bound| ((bound - strain) / curvature).clamp(low[0], high[0]));
            for cut in cuts.windows(2).filter(|cut| cut[1] > cut[0]) {
                for (place, weight) in GAUSS {
                    let height = cut[0] + place * (cut[1] - cut[0]);
                    let offset = low[1] + slope * (height - low[0]);
                    let force = sign * weight * (cut[1] - cut[0]) * offset * law.stress(strain + curvature * height);
                    sum = [sum[0] + force, sum[1] + force * height, sum[2] + force * offset / 2.0];
                }
            }
        }
        sum
    }
}
