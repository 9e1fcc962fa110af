use std::collections::HashSet;

#[derive(Hash, PartialEq, Eq)]
pub struct Seat {
    row: u32,
}

pub fn move_back(taken: &mut HashSet<Seat>) {
    for seat in taken.iter() {
        seat.row = 7; // error[E0594]: a set lends its keys as shared references
    }
}
