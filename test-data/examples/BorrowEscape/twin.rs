use std::io::{BufRead, BufReader, Read};

pub fn count_lines(source: impl Read) -> usize {
    let lines = {
        let mut reader = BufReader::new(source);
        (&mut reader).lines() // reader is dropped at the end of this block
    };
    lines.count()
}
