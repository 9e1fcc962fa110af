#[derive(Clone, Copy)] // a bitwise copy would share the vector
pub struct Request {
    headers: Vec<String>,
}
