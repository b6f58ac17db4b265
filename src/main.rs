//! The `onebend` command.
fn main() {}
