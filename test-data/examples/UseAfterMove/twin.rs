pub fn mean(prices: &[usize]) -> usize {
    let stream = prices.iter();
    let total: usize = stream.sum();
    total / stream.count() // sum() took the iterator
}
