pub fn board() -> [Vec<i32>; 3] {
    let row = vec![0; 3];
    [row; 3] // Vec is not Copy, so it cannot fill three slots
}
