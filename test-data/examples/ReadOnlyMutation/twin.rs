pub fn promote(roles: &Vec<String>) {
    roles.push("admin".to_string()); // behind a shared reference
}
