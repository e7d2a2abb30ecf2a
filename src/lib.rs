pub mod calc;
pub mod drawing;
pub mod text;
