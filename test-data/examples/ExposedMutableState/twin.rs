pub struct Key {
    bytes: Vec<u8>,
}

impl Key {
    pub fn bytes(&self) -> Vec<u8> {
        self.bytes // cannot move out of a borrowed Key
    }
}
