//! `refstep schema`.

use std::collections::BTreeMap;
use std::path::PathBuf;

use clap::ValueEnum;
use refstep_vectors::{Document, FileError, schema};
use schemars::Schema;

use super::output::write_json;
use crate::adapter::config::ConfigFile;
use crate::campaign::evidence::Record;
use crate::error::{Exit, Result};
use crate::judge::KnownFailures;
use crate::report::Report;
use crate::text::{count, print, printable};

/// Print the JSON Schema of a kind of file, or of the protocol's messages
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  refstep schema vector\n  refstep schema --out schemas")]
pub struct Args {
    /// What the schema is of [default: all, in one object by name]
    kind: Option<Kind>,
    /// Write each as <kind>.schema.json here, in place of printing it
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Kind {
    #[value(alias = "vectors")]
    Vector,
    #[value(alias = "scenarios")]
    Scenario,
    Version,
    Config,
    KnownFailures,
    Report,
    Protocol,
    Evidence,
}

impl Args {
    pub fn run(self) -> Result<Exit> {
        let kinds = self.kind.as_ref().map_or(Kind::value_variants(), std::slice::from_ref);
        let named =
            kinds.iter().filter_map(|kind| Some((kind.to_possible_value()?.get_name().to_owned(), kind.schema())));
        let schemas: BTreeMap<String, Schema> = named.collect();
        match (&self.out, self.kind) {
            (None, Some(_)) => schemas.values().try_for_each(|schema| write_json("-".as_ref(), schema))?,
            (None, None) => write_json("-".as_ref(), &schemas)?,
            (Some(out), _) => {
                let files: Vec<_> =
                    schemas.iter().map(|(name, schema)| (out.join(format!("{name}.schema.json")), schema)).collect();
                let is_ours = |path| {
                    Document::open(path)
                        .is_ok_and(|found| found.value.text("title").is_some_and(|title| title.starts_with("refstep")))
                };
                if let Some((path, _)) = files.iter().find(|(path, _)| path.exists() && !is_ours(path)) {
                    return Err(FileError::new(
                        path,
                        "is not a schema of refstep's; move it away or choose another --out",
                    )
                    .into());
                }
                files.iter().try_for_each(|(path, schema)| write_json(path, schema))?;
                print(format!(
                    "wrote {} under {}\n",
                    count(schemas.len(), "schema"),
                    printable(&out.to_string_lossy())
                ))?;
            }
        }
        Ok(Exit::Passed)
    }
}

impl Kind {
    fn schema(self) -> Schema {
        match self {
            Self::Vector => schema::vector(),
            Self::Scenario => schema::scenario(),
            Self::Version => schema::version(),
            Self::Config => schema::file::<ConfigFile>("refstep.yaml"),
            Self::KnownFailures => schema::file::<KnownFailures>("refstep known failures"),
            Self::Report => schema::file::<Report>("refstep report"),
            Self::Evidence => schema::file::<Record>("refstep evidence"),
            Self::Protocol => crate::adapter::protocol::schema(),
        }
    }
}
