//! `init`, `--help`, completions, colour and pipes.

use std::process::Stdio;

use rstest::rstest;

use crate::sandbox::{FIVE, Ran, Sandbox};

#[rstest]
fn init_overwrites_nothing(#[values("refstep.yaml", "refstep.yml", "refstep-adapter/rules.go", ".github")] file: &str) {
    let sandbox = Sandbox::new();
    sandbox.write(file, "mine");
    sandbox.run("init go").ends(2, &format!("{file}: exists, so nothing was written"));
    assert!(sandbox.read(file) == "mine" && !sandbox.path("refstep-adapter/main.go").exists());
}

#[rstest]
fn a_starters_workflow_is_yaml(#[values("go", "csharp", "rust", "typescript", "python")] language: &str) {
    let sandbox = Sandbox::new();
    sandbox.run(&format!("init {language} 'my project'")).ends(0, "YOUR CODE HERE");
    let workflow = refstep_vectors::yaml::parse(&sandbox.read("my project/.github/workflows/refstep.yml")).unwrap();
    assert!(workflow.get("jobs").unwrap().to_string().contains("run: refstep run --adapter mine --only"));
}

#[rstest]
#[case("go", "needs go, which the PATH lacks; install Go")]
#[case("typescript", "needs npm and node,")]
#[case("csharp", "install the .NET SDK 6 or later, and run `init` anew; or Mono")]
#[case("lib9c", "needs dotnet,")]
fn init_says_which_tool_is_missing(#[case] language: &str, #[case] warning: &str) {
    let sandbox = Sandbox::new();
    Ran::from(sandbox.command(&format!("init {language}")).env("PATH", sandbox.path("none")).output().unwrap())
        .ends(0, warning);
}

#[test]
fn a_run_with_skips_names_the_suites_that_pass_whole() {
    crate::sandbox::needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.run("init python").ends(0, "");
    let ran =
        sandbox.run("run --adapter mine --only relay/trusted-meta-1/registration --only relay/trusted-meta-1/funding");
    ran.ends(0, "WHOLE all chosen cases pass in 1 suite: relay/trusted-meta-1/registration\n");
}

#[test]
fn every_help_has_an_example_and_every_command_is_completed() {
    let sandbox = Sandbox::new();
    let help = sandbox.run("--help").stdout;
    let listed = help.split("Commands:\n").nth(1).unwrap().split("\n  help").next().unwrap();
    let commands: Vec<&str> =
        listed.lines().filter_map(|line| line[2..].split(' ').next()).filter(|name| !name.is_empty()).collect();
    assert!(commands.len() >= 16 && help.contains("Example"));
    let scripts =
        ["bash", "zsh", "fish", "powershell"].map(|shell| sandbox.run(&format!("completions {shell}")).stdout);
    for command in commands {
        let help = sandbox.run(&format!("{command} --help")).stdout;
        assert!(help.split("Example").nth(1).unwrap().contains(&format!("refstep {command}")), "{command}");
        assert!(scripts.iter().all(|script| script.contains(command)));
    }
}

#[rstest]
fn a_closed_pipe_ends_it_quietly(
    #[values(
        "export",
        "rules --only relay",
        "schema",
        "completions bash",
        "explain relay/trusted-meta-1/story",
        "run vectors --adapter reference"
    )]
    arguments: &str,
) {
    let (sandbox, (reader, writer)) = (Sandbox::new(), std::io::pipe().unwrap());
    drop(reader);
    let ran = Ran::from(sandbox.command(arguments).stdout(writer).stderr(Stdio::piped()).output().unwrap());
    assert_eq!((ran.code, ran.stderr.as_str()), (0, ""));
}

#[cfg(target_os = "linux")]
#[rstest]
#[case("", true)]
#[case("NO_COLOR=1", false)]
fn a_terminal_gets_colour_unless_it_says_no(#[case] setting: &str, #[case] is_coloured: bool) {
    crate::sandbox::needs!("script");
    let sandbox = Sandbox::new();
    sandbox.edit(FIVE, "illegal_argument}", "forbidden}");
    let line = format!("{setting} '{}' run vectors --adapter reference", crate::sandbox::REFSTEP);
    let mut script = std::process::Command::new("script");
    script.args(["-qec", &line, "/dev/null"]).current_dir(sandbox.path("")).env("TERM", "xterm").env_remove("NO_COLOR");
    assert_eq!(
        Ran::from(script.env_remove("CLICOLOR").output().unwrap()).ends(1, "FAIL").stdout.contains("\x1b[31m"),
        is_coloured
    );
}

#[rstest]
fn vectors_export_as_files_that_hold_the_same_cases(#[values("json", "yaml")] format: &str) {
    let (sandbox, export) = (Sandbox::new(), format!("export --only '*/story/*' --format {format} --out mine"));
    sandbox.run(&export).ends(0, "wrote");
    sandbox.run(&export).ends(0, "wrote");
    let sorted = |arguments| {
        let requests = sandbox.run(arguments).stdout;
        requests
            .lines()
            .map(|line| line.split_once("\"ruleset\"").unwrap().1.to_owned())
            .collect::<std::collections::BTreeSet<_>>()
    };
    assert_eq!(sorted("export mine"), sorted("export --only '*/story/*'"));
    sandbox.run("run mine --adapter reference").ends(0, " 0 failed");
    sandbox.write(&format!("mine/relay/trusted-meta-1/story.{format}"), "notes");
    sandbox.run(&export).ends(2, "refstep did not write this file");
}

#[test]
fn init_lib9c_writes_the_whole_adapter() {
    let sandbox = Sandbox::new();
    sandbox.run("init lib9c").ends(0, "refstep-adapter/README.md for how to test your own lib9c");
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("adapters/lib9c");
    for file in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).filter(|path| path.is_file()) {
        let name = file.file_name().unwrap().to_str().unwrap();
        assert!(sandbox.read(&format!("refstep-adapter/{name}")) == std::fs::read_to_string(&file).unwrap(), "{name}");
    }
    assert!(sandbox.read("refstep.yaml").contains("[dotnet, build, refstep-adapter/Adapter.csproj"));
}

#[rstest]
#[case("timeout: 1", "", 1, "timeout of 1 s")]
#[case("timeout: 1", "--timeout 60", 0, "5 passed")]
#[case("timeout: 0", "", 2, "above 0")]
fn an_adapter_may_have_its_own_timeout(#[case] entry: &str, #[case] flag: &str, #[case] code: i32, #[case] text: &str) {
    crate::sandbox::needs!("python3");
    let sandbox = Sandbox::new();
    sandbox.write(
        "refstep.yaml",
        format!("adapters: {{slow: {{command: [python3, unruly.py, time.sleep(2)], {entry}}}}}"),
    );
    sandbox.run(&format!("run vectors --adapter slow {flag}")).ends(code, text);
}
