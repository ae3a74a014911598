//! A refstep adapter that runs builtin-actors on the `test_vm` of its own repository.

mod load;
mod read;
mod signature;
mod step;
mod wire;

use std::io::{BufRead, Write};
use std::panic::catch_unwind;

use anyhow::{Result, anyhow, bail};
use serde::Deserialize;
use serde_json::{Value, json};
use vm_api::VM;

use wire::Case;

/// The version to declare when no argument names one. The code that is linked decides the behaviour.
const DEFAULT_VERSION: &str = "actors-v18";

fn main() -> Result<()> {
    let version = std::env::args().nth(1).unwrap_or_else(|| DEFAULT_VERSION.to_owned());
    let mut stdout = std::io::stdout().lock();
    for line in std::io::stdin().lock().lines() {
        let reply = match serde_json::from_str(&line?) {
            Ok(request) => answer(&request, &version).unwrap_or_else(
                |error| json!({"type": "error", "id": request.get("id"), "message": format!("{error:#}")}),
            ),
            Err(error) => json!({"type": "error", "message": format!("not a request: {error}")}),
        };
        writeln!(stdout, "{reply}")?;
        stdout.flush()?;
    }
    Ok(())
}

fn answer(request: &Value, version: &str) -> Result<Value> {
    match request.get("type").and_then(Value::as_str) {
        Some("hello") => Ok(json!({
            "type": "hello",
            "protocol": 1,
            "name": "builtin-actors-test-vm",
            "version": version,
            "rulesets": {"datacap": {"versions": [version], "with": ["messages", "actors", "corners"]}},
        })),
        Some("case") => {
            let case = Case::deserialize(request)?;
            catch_unwind(|| run(&case)).map_err(|_| anyhow!("an actor or the VM panicked; see stderr"))?
        }
        _ => bail!("unknown type of request"),
    }
}

fn run(case: &Case) -> Result<Value> {
    let vm = load::vm(&case.pre)?;
    vm.mut_primitives().override_verify_signature(signature::verify);
    let results = case.steps.iter().map(|step| step::apply(&vm, step)).collect::<Result<Vec<_>>>()?;
    Ok(json!({"type": "result", "id": case.id, "results": results, "post": read::state(&vm)?}))
}
