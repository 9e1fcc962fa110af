use std::collections::HashMap;
use std::sync::Mutex;

pub struct Registry {
    counts: Mutex<HashMap<String, u32>>,
}

impl Registry {
    pub fn keys(&self) -> impl Iterator<Item = &String> {
        let counts = self.counts.lock().unwrap();
        counts.keys() // returns a value that borrows from the guard
    }
}
