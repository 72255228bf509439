//! Makes the model that a variant stands for.

mod edit;
mod jackets;
mod overhang;

use super::{All, BeamSpec, Building, ColumnSpec, Selection};
use super::{ClosedOverhang, Edit, InfillAction, InfillEntry, Material, Model, SectionSpec, Side, Variant};
use crate::message::{Error, Note, Result, input, label, suggestion};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::json;
use std::collections::BTreeMap;

/// A variant that is often asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Usual {
    /// A ground storey 30 % higher, without infills.
    SoftStorey,
    /// A closed overhang of 1 m.
    Overhang,
    /// Without the infills' struts if the building has any, and otherwise with.
    Infills,
    /// Concrete of another strength.
    Concrete,
    /// Hoops at another spacing.
    Hoops,
    /// One more storey.
    AddedStorey,
    /// Jackets on the members that fail.
    Jackets,
}

/// The first of `stem`, `stem2`, `stem3` … that is not taken.
fn free_name(stem: &str, is_taken: &dyn Fn(&str) -> bool) -> String {
    let mut names = std::iter::once(stem.to_string()).chain((2..).map(|count| format!("{stem}{count}")));
    names.find(|name| !is_taken(name)).unwrap_or_default()
}

/// Adds a material, a section or a point under a free name, unless an equal one is there, and returns its name.
fn keep<T: PartialEq>(named: &mut BTreeMap<String, T>, stem: &str, item: T) -> String {
    let name = free_name(stem, &|name| named.get(name).is_some_and(|other| *other != item));
    named.insert(name.clone(), item);
    name
}

impl Variant {
    /// What a usual variant changes, in a few words.
    pub fn label(&self) -> Note {
        let labels = [
            self.concrete_strength.map(label::variant_concrete),
            self.hoop_spacing.map(label::variant_hoops),
            self.added_storeys.map(|_| label::variant_added_storey()),
            self.soft_storey.map(label::variant_soft_storey),
            self.overhang.map(|overhang| label::variant_overhang(overhang.length)),
            self.jackets.as_ref().map(|jackets| label::variant_jackets(jackets.members.len())),
            self.edits.iter().any(|edit| edit.value == "weight").then(label::variant_without_infills),
        ];
        labels.into_iter().flatten().next().unwrap_or_else(label::variant_with_infills)
    }
}

impl Model {
    /// The model that one of its variants stands for, with no variants of its own.
    pub fn variant(&self, name: &str) -> Result<Self> {
        let mut named = self.variants.iter().enumerate().filter(|(_, variant)| variant.name == name);
        let names = self.variants.iter().map(|variant| variant.name.as_str());
        let (index, variant) =
            named.next().ok_or_else(|| input::unknown_variant(name, suggestion(name, names)).at("variants"))?;
        if let Some((twin, _)) = named.next() {
            return Err(input::variant_named_twice(name).at(format!("variants[{twin}].name")).into());
        }
        self.changed_by(variant).map_err(|error| {
            Error::from(input::in_variant(name, &error.path, Note::clone(&error)).at(format!("variants[{index}]")))
        })
    }

    /// The model with a set of changes, which need not be one of its own variants.
    pub fn changed_by(&self, variant: &Variant) -> Result<Self> {
        let mut model = Self { variants: Vec::new(), ..self.clone() };
        variant.concrete_strength.into_iter().for_each(|strength| model.set_concrete(strength));
        variant.hoop_spacing.into_iter().for_each(|spacing| model.set_hoops(spacing));
        (0..variant.added_storeys.unwrap_or(0)).for_each(|_| model.add_storey());
        variant.soft_storey.into_iter().for_each(|height| model.soften(height));
        variant.overhang.into_iter().try_for_each(|overhang| overhang::add(&mut model, overhang))?;
        variant.jackets.iter().try_for_each(|members| jackets::add(&mut model, members))?;
        let mut value = json!(model);
        variant.edits.iter().try_for_each(|edit| edit.apply(&mut value))?;
        Self::from_value(value)
    }

    /// The names of the concrete of its existing members.
    fn existing_concrete(&self) -> Vec<String> {
        let names = self.sections.values().filter_map(|section| match section {
            SectionSpec::RcColumn(spec) => (!spec.added).then_some(&spec.concrete),
            SectionSpec::RcCircular(spec) => (!spec.added).then_some(&spec.concrete),
            SectionSpec::RcBeam(spec) => (!spec.added).then_some(&spec.concrete),
            SectionSpec::RcWall(spec) => (!spec.added).then_some(&spec.concrete),
            _ => None,
        });
        names.cloned().collect()
    }

    fn set_concrete(&mut self, fc: f64) {
        for name in self.existing_concrete() {
            self.materials.entry(name).and_modify(|material| *material = Material::Concrete { fc, cores: Vec::new() });
        }
    }

    fn hoop_spacings(&mut self) -> impl Iterator<Item = &mut f64> {
        self.sections.values_mut().filter_map(|section| match section {
            SectionSpec::RcColumn(ColumnSpec { hoops, added: false, .. })
            | SectionSpec::RcBeam(BeamSpec { hoops, added: false, .. }) => Some(&mut hoops.spacing),
            SectionSpec::RcCircular(spec) => (!spec.added).then_some(&mut spec.hoops.spacing),
            _ => None,
        })
    }

    fn set_hoops(&mut self, spacing: f64) {
        self.hoop_spacings().for_each(|own| *own = spacing);
    }

    /// The top storey moves up, over a copy of the one under it; or of itself, if that is a basement or there is none.
    fn add_storey(&mut self) {
        let top = self.storeys.len();
        let copied = if top > 1 && !self.storeys[top - 2].basement { top - 1 } else { top };
        self.storeys.insert(top - 1, self.storeys[copied - 1].clone());
        let lists = (self.columns.iter_mut().map(|entry| &mut entry.storeys))
            .chain(self.beams.iter_mut().map(|entry| &mut entry.storeys))
            .chain(self.walls.iter_mut().map(|entry| &mut entry.storeys))
            .chain(self.braces.iter_mut().map(|entry| &mut entry.storeys))
            .chain(self.infills.iter_mut().map(|entry| &mut entry.storeys))
            .chain(self.bays.iter_mut().map(|entry| &mut entry.storeys))
            .chain(self.overhangs.iter_mut().map(|entry| &mut entry.storeys))
            .chain(self.point_loads.iter_mut().map(|entry| &mut entry.storeys));
        for list in lists.flatten() {
            let is_copied = list.contains(&copied);
            list.iter_mut().for_each(|storey| *storey += usize::from(*storey == top));
            list.extend(is_copied.then_some(top));
        }
    }

    fn ground_storey(&self) -> usize {
        self.storeys.iter().position(|storey| !storey.basement).unwrap_or(0)
    }

    fn soften(&mut self, height: f64) {
        let (ground, count) = (self.ground_storey(), self.storeys.len());
        self.storeys[ground].height = height;
        for InfillEntry { storeys, .. } in &mut self.infills {
            storeys.get_or_insert_with(|| (1..=count).collect()).retain(|&storey| storey != ground + 1);
        }
    }

    /// The changes of a usual variant, with no name. `failing` lists the members that would get jackets.
    pub fn usual(&self, kind: Usual, failing: Vec<String>) -> Result<Variant> {
        let (building, none) = (Building::new(self)?, Variant::default());
        let edit = |path: &str, value| Edit { path: path.into(), value };
        Ok(match kind {
            Usual::SoftStorey => {
                Variant { soft_storey: Some((26.0 * self.storeys[self.ground_storey()].height).round() / 20.0), ..none }
            }
            Usual::Overhang => {
                let side = if building.plane == Some(1) { Side::PlusY } else { Side::PlusX };
                Variant { overhang: Some(ClosedOverhang { side, length: 1.0 }), ..none }
            }
            Usual::Concrete => {
                let strengths =
                    building.sections.iter().filter_map(|section| Some(section.rc()?.concrete_strength / super::MPA));
                let weakest = strengths.fold(f64::MAX, f64::min);
                Variant { concrete_strength: Some(if weakest < 19.0 { (1.6 * weakest).round() } else { 12.0 }), ..none }
            }
            Usual::Hoops => {
                let is_close = self.clone().hoop_spacings().all(|spacing| *spacing <= 125.0);
                Variant { hoop_spacing: Some(if is_close { 200.0 } else { 100.0 }), ..none }
            }
            Usual::AddedStorey => Variant { added_storeys: Some(1), ..none },
            Usual::Jackets => Variant { jackets: Some(super::Jackets { members: failing, thickness: None }), ..none },
            Usual::Infills if !building.panels.is_empty() => {
                let other = if self.modelling.infills == InfillAction::Struts { "weight" } else { "struts" };
                Variant { edits: vec![edit("modelling.infills", json!(other))], ..none }
            }
            Usual::Infills => {
                // The façades, whose weight the beams' loads are taken to hold already.
                let name = free_name("infill", &|name| self.sections.contains_key(name));
                let outermost = [&self.grid.x, &self.grid.y].into_iter().flat_map(|axes| {
                    let order = |a: &(&String, &f64), b: &(&String, &f64)| a.1.total_cmp(b.1);
                    [axes.iter().min_by(order), axes.iter().max_by(order)]
                });
                let along = if building.plane.is_some() {
                    Selection::All(All::All)
                } else {
                    Selection::Named(outermost.flatten().map(|(axis, _)| axis.clone()).collect())
                };
                let section = json!({ "type": "infill", "masonry": "hollow-brick", "thickness": 190, "weight": 0 });
                let edits = vec![
                    edit(&format!("sections.{name}"), section),
                    edit("infills[]", json!({ "along": along, "section": name })),
                    edit("modelling.infills", json!("struts")),
                ];
                Variant { edits, ..none }
            }
        })
    }
}
