//! What a rope is made of, and how that is named.

pub mod catalogue;
pub mod class;
pub mod grade;
pub mod make;
pub mod naming;
