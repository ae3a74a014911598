//! The `refstep` program.

/// Cases are trees of small values, so much of a run goes to allocating.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    refstep::main()
}
