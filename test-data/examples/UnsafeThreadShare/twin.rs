pub fn send(mut batch: Vec<String>) {
    std::thread::spawn(|| batch.len()); // may outlive the borrow of batch
    batch.clear(); // while the thread still borrows it
}
