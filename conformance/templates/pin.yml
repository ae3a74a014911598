
env:
  # The commit of refstep to use, and the Rust that builds it. Change both workflows together.
  REFSTEP_REV: "{{ crate::commands::starters::REVISION }}"
  REFSTEP_RUST: "{{ crate::commands::starters::RUST_VERSION }}"
