//! The `refstep` program.

fn main() -> std::process::ExitCode {
    refstep::main()
}
