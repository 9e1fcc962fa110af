pub fn squares(count: u32) -> Vec<u32> {
    let squares: Vec<u32> = (0..count).map(|i| i * i).collect();
    squares.clone() // the original is dropped unused
}
