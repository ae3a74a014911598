//! The starter adapters that `refstep init` writes. Their sources are under `starters/` and `adapters/lib9c/`.

use askama::Template;
use itertools::Itertools;

use crate::error::{Error, Result};
use crate::text::shell_words;

/// The folder that holds a starter's sources.
pub const FOLDER: &str = "refstep-adapter";

/// The commit that this program is built from; empty if it is not built from a checkout.
pub const REVISION: &str = env!("REFSTEP_REVISION");
pub const RUST_VERSION: &str = env!("CARGO_PKG_RUST_VERSION");

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Language {
    Go,
    #[value(alias = "c#")]
    Csharp,
    Rust,
    #[value(alias = "ts")]
    Typescript,
    Python,
    /// A whole adapter over Nine Chronicles' lib9c, in C#
    Lib9c,
}

pub struct Starter {
    /// Each file's name and text. The first is the one to open next.
    sources: &'static [(&'static str, &'static str)],
    /// What to do there, after the first pass.
    next: &'static str,
    /// What its build leaves behind.
    ignored: &'static str,
    /// Commands, with a space between their words.
    build: &'static [&'static str],
    command: &'static str,
    /// The steps of a GitHub workflow that install its tools.
    setup: &'static [&'static str],
    /// What to install, for people.
    pub needs: &'static str,
    /// Vectors that it passes, with none skipped.
    only: &'static [&'static str],
}

macro_rules! sources {
    ($folder:literal: $($file:literal),*) => {
        &[$(($file, include_str!(concat!("../../", $folder, "/", $file)))),*]
    };
}

const YOUR_CODE: &str = "call your implementation where {} says YOUR CODE HERE";
const DATACAP: &[&str] = &["datacap/actors-v8/grants", "datacap/actors-v8/verifiers"];
const RELAY: &[&str] = &["relay/trusted-meta-1/registration", "relay/trusted-meta-1/funding/fund"];

const GO: Starter = Starter {
    sources: sources!("starters/go": "rules.go", "main.go"),
    next: YOUR_CODE,
    ignored: "adapter.exe\n",
    build: &["go build -o refstep-adapter/adapter.exe refstep-adapter/main.go refstep-adapter/rules.go"],
    command: "refstep-adapter/adapter.exe",
    setup: &["{uses: actions/setup-go@v7, with: {go-version: stable}}"],
    needs: "Go 1.19 or later",
    only: DATACAP,
};

const MONO: Starter = Starter {
    sources: sources!("starters/csharp": "Rules.cs", "Adapter.cs", "Adapter.csproj"),
    next: YOUR_CODE,
    ignored: "adapter.exe\nbin/\nobj/\n",
    build: &[
        "mcs -r:System.Numerics -r:System.Runtime.Serialization -r:System.Xml.Linq -out:refstep-adapter/adapter.exe \
              refstep-adapter/Adapter.cs refstep-adapter/Rules.cs",
    ],
    command: "mono refstep-adapter/adapter.exe",
    setup: &["run: sudo apt-get update && sudo apt-get install -y mono-devel"],
    needs: "the .NET SDK 6 or later, and run `init` anew; or Mono",
    only: &["mead/lib9c-v200030/fee-steps"],
};

const DOTNET: Starter = Starter {
    build: &["dotnet build refstep-adapter/Adapter.csproj -o refstep-adapter/bin"],
    command: "dotnet refstep-adapter/bin/Adapter.dll",
    setup: &["{uses: actions/setup-dotnet@v6, with: {dotnet-version: 8.0.x}}"],
    needs: "the .NET SDK 6 or later",
    ..MONO
};

const LIB9C: Starter = Starter {
    sources: sources!("adapters/lib9c":
        "README.md", "Adapter.csproj", "Activations.cs", "Adapter.cs", "Blocks.cs", "Chain.cs", "Evaluator.cs",
        "EvaluatorV200030.cs", "Game.cs", "GameAction.cs", "Guild.cs", "Internal.cs", "Json.cs", "Keys.cs",
        "Ledger.cs", "LedgerV200030.cs", "MemoryStateStore.cs", "Node.cs", "PlaceholderSignatures.cs", "Pledges.cs",
        "Receipt.cs", "Refusal.cs", "Release.cs", "State.cs", "Transactions.cs", "Validators.cs", "WireBencodex.cs",
        "WireCurrency.cs", "WireTransaction.cs"
    ),
    next: "see {} for how to test your own lib9c, or another release",
    ignored: "bin/\nobj/\n",
    build: &["dotnet build refstep-adapter/Adapter.csproj -c Release -o refstep-adapter/bin"],
    only: &["mead/lib9c-1.36"],
    ..DOTNET
};

const RUST: Starter = Starter {
    // A `Cargo.toml` would keep its folder out of this crate's package.
    sources: &[
        ("src/rules.rs", include_str!("../../starters/rust/src/rules.rs")),
        ("src/main.rs", include_str!("../../starters/rust/src/main.rs")),
        ("Cargo.toml", include_str!("../../starters/rust/manifest.toml")),
    ],
    next: YOUR_CODE,
    ignored: "target/\n",
    build: &["cargo build --manifest-path refstep-adapter/Cargo.toml --target-dir refstep-adapter/target"],
    command: "refstep-adapter/target/debug/refstep-adapter",
    setup: &[],
    needs: "Rust, by rustup",
    only: DATACAP,
};

const TYPESCRIPT: Starter = Starter {
    sources: sources!("starters/typescript": "rules.ts", "adapter.ts", "package.json", "tsconfig.json"),
    next: YOUR_CODE,
    ignored: "dist/\nnode_modules/\n",
    build: &[
        "npm install --silent --no-audit --no-fund --prefix refstep-adapter",
        "npm run --silent build --prefix refstep-adapter",
    ],
    command: "node refstep-adapter/dist/adapter.js",
    setup: &["{uses: actions/setup-node@v7, with: {node-version: 22}}"],
    needs: "Node 20 or later, with npm",
    only: RELAY,
};

const PYTHON: Starter = Starter {
    sources: sources!("starters/python": "rules.py", "adapter.py"),
    next: YOUR_CODE,
    ignored: "__pycache__/\n",
    build: &[],
    command: if cfg!(windows) { "python refstep-adapter/adapter.py" } else { "python3 refstep-adapter/adapter.py" },
    setup: &["{uses: actions/setup-python@v7, with: {python-version: 3.x}}"],
    needs: "Python 3.9 or later",
    only: RELAY,
};

#[derive(Template)]
#[template(path = "workflow.yml")]
struct Workflow<'a> {
    starter: &'a Starter,
    command: String,
}

#[derive(Template)]
#[template(path = "nightly.yml")]
struct Nightly<'a> {
    starter: &'a Starter,
    command: String,
    cache_key: &'static str,
}

impl Starter {
    pub fn of(language: Language) -> Self {
        match language {
            Language::Go => GO,
            Language::Csharp if which::which("dotnet").is_ok() => DOTNET,
            Language::Csharp => MONO,
            Language::Rust => RUST,
            Language::Typescript => TYPESCRIPT,
            Language::Python => PYTHON,
            Language::Lib9c => LIB9C,
        }
    }

    /// The programs that its commands start, and that are not on the PATH.
    pub fn missing_tools(&self) -> Vec<&'static str> {
        let programs = self.build.iter().chain([&self.command]).filter_map(|command| command.split(' ').next());
        programs.unique().filter(|program| !program.contains('/') && which::which(program).is_err()).collect()
    }

    /// The command that runs the vectors which the starter passes.
    pub fn first_run(&self) -> String {
        let only = self.only.iter().flat_map(|pattern| ["--only", pattern]);
        format!("refstep run --adapter mine {} --no-skips", shell_words(only))
    }

    /// The command that fuzzes those vectors' versions for a night, and goes on from the night before.
    fn nightly_run(&self) -> String {
        let versions = self.only.iter().map(|pattern| pattern.split('/').take(2).join("/") + "/").dedup().collect_vec();
        let only = shell_words(versions.iter().flat_map(|version| ["--only", version]));
        format!(
            "refstep fuzz --adapter mine {only} --time 5h --jobs 2 --resume --out refstep-night/findings --corpus refstep-night/corpus"
        )
    }

    /// What the user does after that.
    pub fn next_step(&self) -> String {
        self.next.replace("{}", &format!("{FOLDER}/{}", self.sources.first().map_or("", |(name, _)| name)))
    }

    /// Each file's path in the user's project, and its text.
    pub fn files(&self) -> Result<Vec<(String, String)>> {
        let workflow = Workflow { starter: self, command: self.first_run() }.render();
        let sources = self.sources.iter().copied().chain([(".gitignore", self.ignored)]);
        let mut files: Vec<_> = sources.map(|(name, text)| (format!("{FOLDER}/{name}"), text.to_owned())).collect();
        files.push(("refstep.yaml".into(), self.config()));
        let cache_key = "refstep-night-${{ github.run_id }}-${{ github.run_attempt }}";
        let nightly = Nightly { starter: self, command: self.nightly_run(), cache_key }.render();
        for (name, text) in [("refstep", workflow), ("refstep-nightly", nightly)] {
            files.push((format!(".github/workflows/{name}.yml"), text.map_err(|error| Error::new(error.to_string()))?));
        }
        Ok(files)
    }

    fn config(&self) -> String {
        let list = |command: &str| format!("[{}]", command.replace(' ', ", "));
        let mut text =
            String::from("# Commands are argument lists, and run in this folder.\nformat: 1\nadapters:\n  mine:\n");
        if !self.build.is_empty() {
            text += "    build:\n";
        }
        text.extend(self.build.iter().map(|command| format!("      - {}\n", list(command))));
        text + &format!("    command: {}\n", list(self.command))
    }
}
