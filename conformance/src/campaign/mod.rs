//! The commands' work. Each campaign is a source of cases on one pipeline.

pub mod cases;
pub mod compare;
pub mod corpus;
pub mod evidence;
pub mod explore;
pub mod findings;
pub mod fuzz;
pub mod generate;
pub mod oracle;
pub mod pipeline;
pub mod run;
pub mod select;
pub mod strength;
