pub fn drop_empty(names: &mut Vec<String>) {
    for (index, name) in names.iter().enumerate() {
        if name.is_empty() {
            names.remove(index); // the loop still borrows names
        }
    }
}
