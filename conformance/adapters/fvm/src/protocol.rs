//! The JSON lines that refstep exchanges with an adapter.

use std::io::{BufRead, BufWriter, Write};
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail};
use serde::{Deserialize, Serialize};
use serde_json::{Value as Json, json};

use crate::bundle::Bundle;
use crate::mainnet;
use crate::network::Network;
use crate::state::{Case, Receipt, State};
use crate::version::Version;

const RULESET: &str = "datacap";

const FILE_REMEDY: &str = "Give a whole bundle: the builtin-actors-mainnet.car of a release of builtin-actors, \
                           or the .car file that your build of it writes.";
const VERSION_REMEDY: &str = "Check that --version names the version that the bundle was built from.";

pub struct Adapter {
    /// Which builds of the actors it runs, for the greeting.
    builds: String,
    served: Vec<Served>,
}

struct Served {
    version: Version,
    bundle: Bundle,
    /// Compiling takes seconds, so a built-in bundle waits for its first case.
    network: Option<Network>,
}

/// The part of a request that is read first, so that a malformed case still gets its reply.
#[derive(Deserialize)]
struct Envelope {
    r#type: String,
    id: Option<u64>,
    #[serde(default)]
    ruleset: String,
    #[serde(default)]
    version: String,
}

#[derive(Serialize)]
#[serde(tag = "type", rename_all = "snake_case")]
enum Reply {
    Hello { protocol: u32, name: &'static str, version: String, rulesets: Json },
    Result { id: Option<u64>, results: Vec<Receipt>, post: State },
    Unsupported { id: Option<u64>, reason: String },
    Error { id: Option<u64>, message: String },
}

impl Adapter {
    /// Runs the built-in bundles.
    pub fn mainnet() -> Result<Self> {
        let bundles = mainnet::bundles().map_err(|error| {
            anyhow!("the built-in archive is damaged: {error:#}\nBuild again, with the archive that the README names.")
        })?;
        let served = bundles.into_iter().map(|(version, bundle)| Served { version, bundle, network: None });
        Ok(Self { builds: mainnet::RELEASES.into(), served: served.collect() })
    }

    /// Runs the bundle in a file as the version `name`, or else as the version that it was on mainnet.
    ///
    /// An error gives its cause, and a remedy on a second line.
    pub fn of_bundle(path: &Path, name: Option<&str>) -> Result<Self> {
        let file = path.display();
        let bundle = std::fs::read(path)
            .map_err(Into::into)
            .and_then(|bytes| Bundle::parse(&bytes))
            .map_err(|error| anyhow!("cannot read the bundle {file}: {error:#}\n{FILE_REMEDY}"))?;
        let name = match (name, mainnet::version_of(&bundle)) {
            (Some(name), Some(known)) if name != known => {
                bail!("the bundle {file} is mainnet's {known}, not {name}\nGive --version {known}, or another bundle.")
            }
            (Some(name), _) | (None, Some(name)) => name,
            (None, None) => bail!(
                "the bundle {file} is none of mainnet's, and a bundle does not name its version\n\
                 Give --version with one of {}.",
                Version::names()
            ),
        };
        let version = Version::named(name)?;
        let network = Network::start(version, &bundle)
            .map_err(|error| anyhow!("cannot run the bundle {file} as {name}: {error:#}\n{VERSION_REMEDY}"))?;
        Ok(Self { builds: bundle.root.to_string(), served: vec![Served { version, bundle, network: Some(network) }] })
    }

    /// Answers each request of `input` until it ends. It fails only if reading or writing does.
    pub fn serve(&mut self, input: impl BufRead, output: impl Write) -> Result<()> {
        let mut output = BufWriter::new(output);
        for line in input.split(b'\n') {
            let line = line?;
            if !line.trim_ascii().is_empty() {
                serde_json::to_writer(&mut output, &self.answer(&line))?;
                output.write_all(b"\n")?;
                output.flush()?;
            }
        }
        Ok(())
    }

    fn answer(&mut self, line: &[u8]) -> Reply {
        let envelope: Envelope = match serde_json::from_slice(line) {
            Ok(envelope) => envelope,
            Err(error) => return Reply::Error { id: None, message: format!("not a request: {error}") },
        };
        match envelope.r#type.as_str() {
            "hello" => self.greeting(),
            "case" => self.answer_case(envelope, line),
            other => Reply::Error { id: envelope.id, message: format!("unknown type of request `{other}`") },
        }
    }

    fn greeting(&self) -> Reply {
        let versions: Vec<_> = self.served.iter().map(|served| served.version.name).collect();
        Reply::Hello {
            protocol: 1,
            name: "builtin-actors on the FVM",
            version: self.builds.clone(),
            rulesets: json!({RULESET: {"versions": versions, "with": ["messages", "actors", "corners"]}}),
        }
    }

    fn answer_case(&mut self, Envelope { id, ruleset, version, .. }: Envelope, line: &[u8]) -> Reply {
        let Some(served) = self.served.iter_mut().find(|served| ruleset == RULESET && version == served.version.name)
        else {
            return Reply::Unsupported { id, reason: format!("no bundle for {ruleset}/{version}") };
        };
        match served.run(line) {
            Ok((results, post)) => Reply::Result { id, results, post },
            Err(error) => Reply::Error { id, message: format!("{error:#}") },
        }
    }
}

impl Served {
    fn run(&mut self, request: &[u8]) -> Result<(Vec<Receipt>, State)> {
        let case: Case = serde_json::from_slice(request).context("malformed case")?;
        let network = match &mut self.network {
            Some(network) => network,
            unstarted => unstarted.insert(Network::start(self.version, &self.bundle)?),
        };
        network.run(&case)
    }
}
