fn reverse(from: &[i32], to: &mut [i32]) {
    for i in 0..from.len() {
        to[i] = from[from.len() - 1 - i];
    }
}

pub fn in_place(mut values: Vec<i32>) {
    reverse(&values, &mut values); // shared and exclusive at once
}
