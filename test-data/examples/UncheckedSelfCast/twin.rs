pub trait Value {
    fn equals(&self, other: &Self) -> bool;
}

pub struct Column {
    values: Vec<Box<dyn Value>>, // two of these need not have the same type
}
