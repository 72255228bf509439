//! Functions that help to describe a building.

use crate::codes::{Code, ExistingStrength};
use crate::files::{GridExtent, HazardGrid, Location, SiteHazard};
use crate::message::Result;
use crate::model::{Knowledge, Layout, Model, TemplateOptions};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The results of core tests.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CoreTests {
    /// Each core's strength, MPa.
    #[schemars(inner(range(min = 1, max = 120)))]
    pub cores: Vec<f64>,
    /// The knowledge level that they are to support.
    pub knowledge: Knowledge,
    /// The code whose rule applies.
    #[serde(default)]
    pub code: Code,
}

/// A regular building in the manner of its time, without a site.
pub fn template(options: &TemplateOptions) -> Result<Model> {
    super::check_options(options)?;
    options.model()
}

/// Where a model's members and slabs are.
pub fn layout(model: &Model) -> Result<Layout> {
    Layout::new(model)
}

/// The existing concrete strength by a code's rule.
pub fn concrete_strength(tests: &CoreTests) -> Result<ExistingStrength> {
    super::check_options(tests)?;
    tests.code.rules().existing_strength(&tests.cores, tests.knowledge)
}

/// Checks a file of the national hazard grid, and says what it covers.
pub fn read_hazard_grid(bytes: &[u8]) -> Result<GridExtent> {
    Ok(HazardGrid::read(bytes)?.extent())
}

/// Ss and S1 of every hazard level at a place, from a file of the national hazard grid.
pub fn site_hazard(bytes: &[u8], location: &Location) -> Result<SiteHazard> {
    super::check_options(location)?;
    HazardGrid::read(bytes)?.at(*location)
}
