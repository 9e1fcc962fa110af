#[derive(Clone, Copy)] // both copies would run drop
pub struct Source {
    descriptor: i32,
}

impl Drop for Source {
    fn drop(&mut self) {
        println!("closing {}", self.descriptor);
    }
}
