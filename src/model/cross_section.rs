//! The sections that members have.

use super::placement::find_section;
use super::rc::{Place, RcSection};
use super::{End, GenericSpec, Model, SectionSpec, SteelSection};
use crate::message::{Result, analysis, input};

/// A named section of the model. It stands once for each place in a member where it differs, and a wall's once for
/// each length that it is used at.
#[derive(Clone, Debug)]
pub struct CrossSection {
    /// Its name in the model.
    pub name: String,
    /// What it is made of.
    pub shape: SectionShape,
}

/// What a section is made of.
#[derive(Clone, Debug, PartialEq)]
pub enum SectionShape {
    /// Reinforced concrete.
    Rc(Box<RcSection>),
    /// Structural steel.
    Steel(Box<SteelSection>),
    /// Properties as given, in the units of the model file.
    Generic(Box<GenericSpec>),
}

impl CrossSection {
    /// Expands a named section as it is at one place in a member. Only a wall uses `wall_length`, m.
    pub fn new(model: &Model, name: &str, end: End, wall_length: f64, path: &str) -> Result<Self> {
        let (spec, own_path) = (find_section(model, name, path)?, format!("sections.{name}"));
        let place = Place { model, end, path: &own_path };
        let section = match spec {
            SectionSpec::RcColumn(spec) => place.column(spec)?,
            SectionSpec::RcCircular(spec) => place.circular(spec)?,
            SectionSpec::RcBeam(spec) => place.beam(spec)?,
            SectionSpec::RcWall(spec) => place.wall(spec, wall_length)?,
            SectionSpec::Infill(_) => return Err(analysis::not_an_rc_section(name).at(path).into()),
            SectionSpec::Steel(spec) => {
                return Ok(Self {
                    name: name.into(),
                    shape: SectionShape::Steel(SteelSection::new(model, spec, &own_path)?.into()),
                });
            }
            SectionSpec::Generic(spec) => {
                let conflicts = spec.hinge.as_ref().is_some_and(|hinge| {
                    hinge.sagging.is_some() != hinge.hogging.is_some() || hinge.sagging.and(hinge.major).is_some()
                });
                if conflicts {
                    return Err(input::either_or("“major”", "“sagging” + “hogging”").at(own_path + ".hinge").into());
                }
                return Ok(Self { name: name.into(), shape: SectionShape::Generic(spec.clone().into()) });
            }
        };
        Ok(Self { name: name.into(), shape: SectionShape::Rc(section.into()) })
    }

    /// The section, if it is of reinforced concrete.
    pub fn rc(&self) -> Option<&RcSection> {
        if let SectionShape::Rc(section) = &self.shape { Some(section) } else { None }
    }

    /// The section, if it is of structural steel.
    pub fn steel(&self) -> Option<&SteelSection> {
        if let SectionShape::Steel(section) = &self.shape { Some(section) } else { None }
    }

    /// Whether it is given by its properties, and so has no damage limits.
    pub fn is_generic(&self) -> bool {
        matches!(self.shape, SectionShape::Generic(_))
    }

    /// Whether it is of steel. A generic section is, if it is at least half as stiff.
    pub fn is_steel(&self) -> bool {
        self.steel().is_some()
            || matches!(&self.shape, SectionShape::Generic(spec) if spec.elastic_modulus >= 100_000.0)
    }

    /// Gross area, m².
    pub fn area(&self) -> f64 {
        match &self.shape {
            SectionShape::Rc(section) => section.area(),
            SectionShape::Steel(section) => section.area,
            SectionShape::Generic(spec) => spec.area,
        }
    }

    /// Own weight, kN/m.
    pub fn weight(&self) -> f64 {
        match &self.shape {
            SectionShape::Rc(section) => section.weight,
            SectionShape::Steel(section) => section.weight(),
            SectionShape::Generic(spec) => spec.weight,
        }
    }
}
