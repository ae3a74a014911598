//! The flags that choose cases.

use std::path::PathBuf;

use crate::adapter::protocol::{Greeting, Support};
use crate::campaign::select::{Pattern, Selection};
use crate::error::{Error, Result};
use crate::report::Shard;

#[derive(clap::Args)]
pub struct Vectors {
    /// Vector files or folders [default: the vectors that come with refstep]
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    #[command(flatten)]
    pub filter: Filter,
}

#[derive(clap::Args)]
pub struct Filter {
    /// Only the cases whose ID starts with this, or matches this glob; may repeat
    #[arg(long, value_name = "PREFIX|GLOB")]
    pub only: Vec<Pattern>,
    /// Only the K-th of N parts of the cases
    #[arg(long, value_name = "K/N", default_value = "1/1", hide_default_value = true)]
    pub shard: Shard,
}

impl Vectors {
    pub fn select(&self) -> Result<Selection> {
        Selection::new(&self.paths, &self.filter.only, self.filter.shard)
    }
}

/// What an adapter would ask for, where no adapter is there to greet.
#[derive(clap::Args)]
pub struct Asked {
    /// Extensions, as an adapter's greeting asks for them, such as `corners,keys`
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    with: Vec<String>,
}

impl Asked {
    pub fn greeting(&self) -> Result<Greeting> {
        let all = Support { with: self.with.clone(), ..Support::default() };
        Greeting::of_every_version("results", "", &all).map_err(|error| Error::new(format!("--with: {}", error.cause)))
    }
}
