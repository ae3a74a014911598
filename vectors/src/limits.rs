//! Bounds on input, far above real use, so that no file or reply exhausts the machine.

/// The size of a file.
pub const FILE_BYTES: usize = 32 << 20;
/// The keys and values in a file or a message.
pub const VALUES: usize = 4_000_000;
/// The keys and values of a file with aliases, once those are expanded.
pub const ALIASED_VALUES: usize = 1_000_000;
/// Lists and maps inside each other.
pub const NESTING: usize = 64;
/// The steps of a case.
pub const STEPS: usize = 100_000;
/// The length of a line of the adapter protocol.
pub const LINE_BYTES: usize = 32 << 20;
