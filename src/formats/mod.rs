//! Reading and writing graphs, and the JSON document.
