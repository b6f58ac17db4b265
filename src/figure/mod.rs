//! Pictures of diagrams, drawings, point sets and witnesses.
