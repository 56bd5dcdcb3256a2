//! The representation on a basis of translates `f g` of a primitive idempotent, as tables on the
//! points of the induced module. A monomial module needs no reduction, and here its cost follows
//! the size of the answer, however large the centre. The paper's units have this form too.

pub mod basis;
mod division;
mod dual;
pub mod tables;
