//! The `itme` command: the library's functions as subcommands, with their options as flags.

mod summary;

use clap::{Args, Parser, Subcommand};
use itme::message::input;
use itme::plot::compose::Writer;
use itme::{Language, Model, Result};
use serde::Serialize;
use serde_json::{Value, json};
use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

/// Earthquake performance assessment of buildings.
#[derive(Parser)]
#[command(version)]
struct Command {
    #[command(subcommand)]
    job: Job,
    /// Print the whole result, or the error, as JSON.
    #[arg(long, global = true)]
    json: bool,
    /// The language of summaries, reports and errors.
    #[arg(long, global = true, default_value = "en", value_parser = ["en", "tr"])]
    lang: String,
}

#[derive(Subcommand)]
enum Job {
    /// The building's performance level.
    Assess(Assess),
    /// The calculation report, as HTML.
    Report(Assess),
    /// One push, without a code's demand or damage limits.
    Pushover(Pushover),
    /// Periods and effective masses.
    Modal(File),
    /// Elastic forces under G + nQ.
    Gravity(File),
    /// Moment-curvature of a section.
    Section(Section),
    /// The site's elastic spectra.
    Spectrum(File),
    /// Check a model file, and print it as it was understood.
    ReadModel(File),
    /// Ss and S1 at a place, from a file of the national hazard grid.
    SiteHazard(SiteHazard),
    /// The existing concrete strength from core results.
    ConcreteStrength(Cores),
    /// The JSON Schema of model files.
    Schema {
        /// Describe the arguments and results of every function instead.
        #[arg(long)]
        api: bool,
    },
}

#[derive(Args)]
struct File {
    /// A model file, or - for standard input.
    model: PathBuf,
}

#[derive(Args, Serialize)]
struct Assess {
    #[command(flatten)]
    #[serde(skip)]
    file: File,
    /// The code: tbdy2018.
    #[arg(long)]
    code: Option<String>,
    /// The method: pushover.
    #[arg(long)]
    method: Option<String>,
    /// Earthquakes to assess besides those that the code asks about, as in DD-1,DD-3.
    #[arg(long, value_delimiter = ',')]
    hazards: Vec<String>,
}

#[derive(Args, Serialize)]
struct Pushover {
    #[command(flatten)]
    #[serde(skip)]
    file: File,
    /// +x (the default), -x, +y or -y.
    #[arg(long, allow_hyphen_values = true)]
    direction: Option<String>,
    /// mode (the default), triangular or uniform.
    #[arg(long)]
    pattern: Option<String>,
    /// The roof displacement to reach, m.
    #[arg(long, allow_negative_numbers = true, value_parser = finite)]
    to: Option<f64>,
}

#[derive(Args, Serialize)]
struct Section {
    #[command(flatten)]
    #[serde(skip)]
    file: File,
    /// The section's name.
    #[arg(long)]
    section: String,
    /// Compression positive, kN.
    #[arg(long, allow_negative_numbers = true, value_parser = finite)]
    axial: Option<f64>,
    /// 0 is sagging or along h, 90 along b, 180 hogging.
    #[arg(long, allow_negative_numbers = true, value_parser = finite)]
    angle: Option<f64>,
    /// A wall's length, m.
    #[arg(long, value_parser = finite)]
    length: Option<f64>,
}

#[derive(Args, Serialize)]
struct SiteHazard {
    /// The grid as CSV, or - for standard input.
    #[serde(skip)]
    grid: PathBuf,
    /// Degrees north.
    #[arg(long, allow_negative_numbers = true, value_parser = finite)]
    latitude: f64,
    /// Degrees east.
    #[arg(long, allow_negative_numbers = true, value_parser = finite)]
    longitude: f64,
}

#[derive(Args, Serialize)]
struct Cores {
    /// Each core's strength in MPa, with spaces between them.
    #[arg(long, num_args = 1.., required = true, value_parser = finite)]
    cores: Vec<f64>,
    /// limited or comprehensive.
    #[arg(long)]
    knowledge: String,
}

fn finite(text: &str) -> std::result::Result<f64, &'static str> {
    text.parse().ok().filter(|number: &f64| number.is_finite()).ok_or("write a number with a decimal point, as in 0.25")
}

fn read(path: &Path) -> Result<Vec<u8>> {
    // More than any reader takes, so that an endless file is refused and not swallowed.
    const MOST: u64 = 64_000_000;
    let mut bytes = Vec::new();
    let done = if path == Path::new("-") {
        std::io::stdin().take(MOST).read_to_end(&mut bytes)
    } else {
        std::fs::File::open(path).and_then(|file| file.take(MOST).read_to_end(&mut bytes))
    };
    done.map_err(|error| input::file_unreadable(&format!("{}: {error}", path.display())))?;
    Ok(bytes)
}

impl File {
    fn read(&self) -> Result<Model> {
        Ok(itme::read_model(&read(&self.model)?)?.model)
    }
}

/// The flags that were given, as a function's options.
fn options<T: serde::de::DeserializeOwned + schemars::JsonSchema>(flags: &impl Serialize) -> Result<T> {
    let mut given = json!(flags).as_object().cloned().unwrap_or_default();
    given.retain(|_, value| !value.is_null());
    itme::parse_options(Value::Object(given))
}

impl Command {
    fn language(&self) -> Language {
        if self.lang == "tr" { Language::Tr } else { Language::En }
    }

    fn show<T: Serialize>(&self, result: T, summary: impl FnOnce(&T, Writer) -> Vec<String>) -> String {
        if self.json { json!(result).to_string() } else { summary(&result, Writer(self.language())).join("\n") }
    }

    fn run(&self) -> Result<String> {
        Ok(match &self.job {
            Job::Assess(flags) => self.show(itme::assess(&flags.file.read()?, &options(flags)?)?, summary::assessment),
            Job::Report(flags) => {
                let options = itme::ReportOptions { language: self.language(), assess: options(flags)?, date: None };
                itme::report(&flags.file.read()?, &options)?
            }
            Job::Pushover(flags) => {
                self.show(itme::pushover(&flags.file.read()?, &options(flags)?)?, summary::pushover)
            }
            Job::Modal(file) => self.show(itme::modal(&file.read()?)?, summary::modal),
            Job::Gravity(file) => self.show(itme::gravity(&file.read()?)?, summary::gravity),
            Job::Section(flags) => {
                let result = itme::section(&flags.file.read()?, &options(flags)?)?;
                self.show(result, |result, writer| summary::section(result, flags.axial.unwrap_or_default(), writer))
            }
            Job::Spectrum(file) => self.show(itme::spectrum(&file.read()?)?, summary::spectrum),
            Job::ReadModel(file) => self.show(itme::read_model(&read(&file.model)?)?, summary::model_file),
            Job::SiteHazard(flags) => {
                self.show(itme::site_hazard(&read(&flags.grid)?, &options(flags)?)?, summary::site_hazard)
            }
            Job::ConcreteStrength(flags) => self.show(itme::concrete_strength(&options(flags)?)?, |result, writer| {
                summary::notes(&result.notes, writer)
            }),
            Job::Schema { api: true } => format!("{:#}", itme::api_schema()),
            Job::Schema { api: false } => format!("{:#}", Model::schema()),
        })
    }
}

fn main() -> ExitCode {
    let command = Command::parse();
    match command.run() {
        Ok(text) => match writeln!(std::io::stdout(), "{text}") {
            // A reader such as `head` may stop listening.
            Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => eprintln!("itme: {error}"),
            _ => return ExitCode::SUCCESS,
        },
        Err(error) if command.json => eprintln!("{}", json!({ "error": error })),
        Err(error) => eprintln!("itme: {}", error.located(command.language())),
    }
    ExitCode::FAILURE
}
