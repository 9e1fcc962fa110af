class Lock {}
