pub trait Shape: Clone {}

pub struct Drawing {
    shapes: Vec<Box<dyn Shape>>, // clone() returns Self, which is unknown here
}
