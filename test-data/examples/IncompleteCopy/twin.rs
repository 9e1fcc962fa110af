pub struct Endpoint {
    host: String,
    port: u16,
    secure: bool,
}

pub fn copy(other: &Endpoint) -> Endpoint {
    Endpoint { host: other.host.clone(), port: other.port } // secure is missing
}
