//! The subcommands on records, and the flags that name record files.

use crate::flags::{ByCode, finite};
use crate::{Command, given_only, options, read, summary};
use clap::{Args, Subcommand};
use itme::motion::{Record, Recording};
use itme::{CaseOptions, DemandOptions, Error, MeasureOptions, Note, Result, ScaleOptions, SdofOptions};
use serde::Serialize;
use serde_json::json;
use std::path::{Path, PathBuf};

#[derive(Subcommand)]
pub enum Job {
    /// Read a ground-motion record.
    ReadRecord(One),
    /// A record's PGA, PGV, Arias intensity, duration and spectrum.
    RecordMeasures(Measure),
    /// A system with one degree of freedom under a record.
    Sdof(Sdof),
    /// Artificial records for the model's site, as JSON.
    ArtificialRecords(Artificial),
    /// Scale records by a code's rules.
    ScaleRecords(Scale),
    /// Each record's roof demand, and the levels' fragility.
    RecordDemand(Demand),
    /// The whole frame under one recording: its first horizontal component along x, and the second along y.
    History(History),
}

/// What a record's file may lack.
#[derive(Args, Serialize)]
pub struct Lacking {
    /// g, m/s2 or cm/s2, for a file that does not say.
    #[arg(long)]
    unit: Option<String>,
    /// The time step in s, for a file that does not say.
    #[arg(long, value_parser = finite)]
    dt: Option<f64>,
    /// components or series, for several columns without a time.
    #[arg(long)]
    columns: Option<String>,
}

#[derive(Args)]
pub struct One {
    /// A record file, or - for standard input.
    record: PathBuf,
    #[command(flatten)]
    lacking: Lacking,
    /// Which of its components, from 1.
    #[arg(long, default_value_t = 1)]
    component: usize,
}

#[derive(Args)]
pub struct Many {
    /// Record files, or the JSON of artificial-records.
    #[arg(long, num_args = 1..)]
    records: Vec<PathBuf>,
    #[command(flatten)]
    lacking: Lacking,
}

#[derive(Args, Serialize)]
pub struct Measure {
    #[command(flatten)]
    #[serde(skip)]
    one: One,
    /// Of the spectrum; by default 0.05.
    #[arg(long, value_parser = finite)]
    damping: Option<f64>,
    /// The spectrum's periods in s, with spaces between them.
    #[arg(long, num_args = 1.., value_parser = finite)]
    periods: Vec<f64>,
}

#[derive(Args, Serialize)]
pub struct Sdof {
    #[command(flatten)]
    #[serde(skip)]
    one: One,
    /// The elastic period, s.
    #[arg(long, value_parser = finite)]
    period: f64,
    /// By default 0.05.
    #[arg(long, value_parser = finite)]
    damping: Option<f64>,
    /// The yield force over the weight; without it, elastic.
    #[arg(long, value_parser = finite)]
    yield_acceleration: Option<f64>,
    /// The slope after yield, as a share of the first.
    #[arg(long, allow_negative_numbers = true, value_parser = finite)]
    hardening: Option<f64>,
    /// kinematic (the default) or peak-oriented.
    #[arg(long)]
    rule: Option<String>,
    /// A factor on the record.
    #[arg(long, allow_negative_numbers = true, value_parser = finite)]
    scale: Option<f64>,
    /// With --json, give the whole response.
    #[arg(long)]
    trace: bool,
}

#[derive(Args, Serialize)]
pub struct AtSite {
    #[command(flatten)]
    #[serde(flatten)]
    model: ByCode,
    /// The earthquake; by default that of 10 % in 50 years.
    #[arg(long)]
    hazard: Option<String>,
}

#[derive(Args, Serialize)]
pub struct Artificial {
    #[command(flatten)]
    #[serde(flatten)]
    site: AtSite,
    /// How many recordings; by default 11.
    #[arg(long)]
    count: Option<usize>,
    /// The same seed gives the same records; by default 1.
    #[arg(long)]
    seed: Option<u32>,
}

#[derive(Args, Serialize)]
pub struct Scale {
    #[command(flatten)]
    #[serde(flatten)]
    site: AtSite,
    #[command(flatten)]
    #[serde(skip)]
    many: Many,
    /// The building's period in s; by default those of its dominant modes.
    #[arg(long, value_parser = finite)]
    period: Option<f64>,
    /// Both horizontal components will act together.
    #[arg(long)]
    pairs: bool,
    /// Factors to check, one for each recording.
    #[arg(long, num_args = 1.., value_parser = finite)]
    factors: Vec<f64>,
}

#[derive(Args, Serialize)]
pub struct Demand {
    #[command(flatten)]
    #[serde(flatten)]
    site: AtSite,
    #[command(flatten)]
    #[serde(skip)]
    many: Many,
    /// Take the levels' limits with the brittle members strengthened.
    #[arg(long)]
    strengthened: bool,
}

#[derive(Args, Serialize)]
pub struct History {
    #[command(flatten)]
    #[serde(flatten)]
    model: ByCode,
    #[command(flatten)]
    #[serde(skip)]
    many: Many,
    /// A factor on both components.
    #[arg(long, allow_negative_numbers = true, value_parser = finite)]
    scale: Option<f64>,
    /// By default 0.05.
    #[arg(long, value_parser = finite)]
    damping: Option<f64>,
    /// modal (the default) or rayleigh.
    #[arg(long)]
    damping_model: Option<String>,
    /// With --json, give the motion in time.
    #[arg(long)]
    trace: bool,
}

impl Lacking {
    /// A record file, or a JSON list of recordings. An error's place is the file.
    fn read(&self, path: &Path) -> Result<Vec<Recording>> {
        let (bytes, name) = (read(path)?, path.file_name().map(|name| name.to_string_lossy().into_owned()));
        let found = match itme::files::read_json(&bytes) {
            Ok(list) if list.is_array() => itme::parse_options(list),
            _ => itme::read_record(&bytes, &itme::files::RecordOptions { name, ..options(self)? })
                .map(|recording| vec![recording]),
        };
        found.map_err(|error| {
            Error::from(Note::clone(&error).at(format!("{} {}", path.display(), error.path).trim_end()))
        })
    }
}

impl One {
    fn component(&self) -> Result<Record> {
        let all: Vec<_> =
            self.lacking.read(&self.record)?.into_iter().flat_map(|recording| recording.components).collect();
        let beyond = || {
            itme::message::input::out_of_range(self.component as f64, 1.0, all.len() as f64, "").at("options.component")
        };
        Ok(all.get(self.component.wrapping_sub(1)).ok_or_else(beyond)?.clone())
    }

    /// The flags as options, whose record is still to be put in.
    fn options<T: serde::de::DeserializeOwned + schemars::JsonSchema>(flags: &impl Serialize) -> Result<T> {
        let mut given = given_only(flags);
        given["record"] = json!({ "dt": 1, "acceleration": [] });
        itme::parse_options(given)
    }
}

impl Many {
    /// With the components of each recording joined.
    pub fn read(&self) -> Result<Vec<Recording>> {
        let files: Vec<_> = self.records.iter().map(|path| self.lacking.read(path)).collect::<Result<_>>()?;
        Ok(itme::pair_records(files.concat()))
    }
}

impl Job {
    pub fn run(&self, command: &Command) -> Result<String> {
        let language = command.language();
        Ok(match self {
            Self::ReadRecord(one) => {
                let recording = one.lacking.read(&one.record)?.into_iter().next().unwrap_or_default();
                let figures = if command.json { Vec::new() } else { itme::record_figures(None, &recording, language)? };
                command.show(recording, |recording, writer| {
                    [summary::tables(&figures), summary::notes(&recording.notes, writer)].concat()
                })
            }
            Self::RecordMeasures(flags) => {
                format!(
                    "{:#}",
                    json!(itme::record_measures(&MeasureOptions {
                        record: flags.one.component()?,
                        ..One::options(flags)?
                    })?)
                )
            }
            Self::Sdof(flags) => {
                let result = itme::sdof(&SdofOptions { record: flags.one.component()?, ..One::options(flags)? })?;
                command.show(result, |result, writer| {
                    [summary::tables(&itme::sdof_figures(result, language)), summary::notes(&result.notes, writer)]
                        .concat()
                })
            }
            Self::ArtificialRecords(flags) => {
                json!(itme::artificial_records(&flags.site.model.file.read()?, &options(flags)?)?).to_string()
            }
            Self::ScaleRecords(flags) => {
                let mut given = given_only(flags);
                given["records"] = json!([{ "components": [] }]);
                let given = ScaleOptions { records: flags.many.read()?, ..itme::parse_options(given)? };
                command.show(itme::scale_records(&flags.site.model.file.read()?, &given)?, |scaled, writer| {
                    let rules: Vec<_> = scaled.conditions.iter().map(itme::report::condition_line).collect();
                    [summary::notes(&rules, writer), summary::tables(&itme::scaling_figures(scaled, language))].concat()
                })
            }
            Self::History(flags) => {
                let recordings = flags.many.read()?;
                let mut horizontal = recordings.iter().flat_map(Recording::horizontal).cloned();
                let given = itme::HistoryOptions { x: horizontal.next(), y: horizontal.next(), ..options(flags)? };
                if horizontal.next().is_some() {
                    return Err(itme::message::input::wrong_count(3 + horizontal.count(), 1, 2)
                        .at("options.records")
                        .into());
                }
                command.show(itme::history(&flags.model.file.read()?, &given)?, |result, writer| {
                    [summary::tables(&itme::history_figures(result, language)), summary::notes(&result.notes, writer)]
                        .concat()
                })
            }
            Self::RecordDemand(flags) => {
                let given = DemandOptions { records: flags.many.read()?, ..options(flags)? };
                command.show(itme::record_demand(&flags.site.model.file.read()?, &given)?, |study, writer| {
                    let cases = study.cases.iter().enumerate().flat_map(|(index, case)| {
                        let shown = CaseOptions { direction: case.direction, strengthened: false, language };
                        summary::tables(&itme::demand_figures(study, &shown)[index.min(1)..])
                    });
                    cases.chain(summary::notes(&study.notes, writer)).collect()
                })
            }
        })
    }
}
