//! Deflate (RFC 1951) with the fixed codes. Its output is about a quarter longer than miniz_oxide's, whose compressor
//! would take 7 KB of the download. That crate still reads what this writes.

const WINDOW: usize = 32_768;
const LONGEST_MATCH: usize = 258;
const HASHES: usize = 1 << 14;
const MOST_TRIES: usize = 24;

#[derive(Default)]
struct Bits {
    bytes: Vec<u8>,
    used: usize,
}

impl Bits {
    /// The lowest bit first.
    fn number(&mut self, value: usize, width: u32) {
        for bit in 0..width {
            self.bytes.resize(self.used / 8 + 1, 0);
            self.bytes[self.used / 8] |= ((value >> bit & 1) as u8) << (self.used % 8);
            self.used += 1;
        }
    }

    /// The highest bit first.
    fn code(&mut self, code: usize, width: u32) {
        self.number(code.reverse_bits() >> (usize::BITS - width), width);
    }

    fn symbol(&mut self, symbol: usize) {
        match symbol {
            0..=143 => self.code(0x30 + symbol, 8),
            144..=255 => self.code(0x190 + symbol - 144, 9),
            256..=279 => self.code(symbol - 256, 7),
            _ => self.code(0xc0 + symbol - 280, 8),
        }
    }

    fn repeat(&mut self, length: usize, distance: usize) {
        // A code holds the value's leading bits and how many follow them.
        let split = |value: usize, leading: u32| {
            let extra = (value | 1).ilog2().saturating_sub(leading);
            (((extra as usize) << leading) + (value >> extra), extra)
        };
        let (code, extra) = if length == LONGEST_MATCH { (28, 0) } else { split(length - 3, 2) };
        self.symbol(257 + code);
        self.number(length - 3, extra);
        let (code, extra) = split(distance - 1, 1);
        self.code(code, 5);
        self.number(distance - 1, extra);
    }
}

pub fn deflate(data: &[u8]) -> Vec<u8> {
    const LAST_BLOCK_WITH_FIXED_CODES: usize = 0b011;
    const END: usize = 256;
    let hash = |at: usize| data[at..].iter().take(3).fold(0, |hash, byte| hash * 37 + usize::from(*byte)) % HASHES;
    let (mut latest, mut earlier) = (vec![None; HASHES], Vec::<Option<usize>>::new());
    let (mut bits, mut written) = (Bits::default(), 0);
    bits.number(LAST_BLOCK_WITH_FIXED_CODES, 3);
    for at in 0..data.len() {
        earlier.push(latest[hash(at)].replace(at));
        if at < written {
            continue;
        }
        let (mut length, mut distance) = (0, 0);
        let starts = std::iter::successors(earlier[at], |start| earlier[*start]).take(MOST_TRIES);
        for start in starts.take_while(|start| at - start <= WINDOW) {
            let same = data[at..].iter().zip(&data[start..]).take(LONGEST_MATCH).take_while(|(a, b)| a == b).count();
            if same > length {
                (length, distance) = (same, at - start);
            }
        }
        if length < 3 {
            bits.symbol(data[at].into())
        } else {
            bits.repeat(length, distance)
        }
        written = at + if length < 3 { 1 } else { length };
    }
    bits.symbol(END);
    bits.bytes
}

/// With the header and checksum of RFC 1950.
pub fn zlib(data: &[u8]) -> Vec<u8> {
    [&[0x78, 0x01], &deflate(data)[..], &miniz_oxide::mz_adler32_oxide(1, data).to_be_bytes()].concat()
}
