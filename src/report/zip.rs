//! A zip archive, which a Word file also is.

use crate::text::deflate::deflate;

fn crc32(bytes: &[u8]) -> u32 {
    let shift = |crc: u32, _| (crc >> 1) ^ (0xedb8_8320 * (crc & 1));
    !bytes.iter().fold(!0, |crc, byte| (0..8).fold(crc ^ u32::from(*byte), shift))
}

/// Each value with its width in bytes, little end first.
fn put(out: &mut Vec<u8>, fields: &[(usize, usize)]) {
    for (value, width) in fields {
        out.extend(&(*value as u32).to_le_bytes()[..*width]);
    }
}

pub fn write(files: &[(&str, String)]) -> Vec<u8> {
    const VERSION: (usize, usize) = (20, 2);
    const DEFLATED: (usize, usize) = (8, 2);
    // 1 January 1980, the earliest that a zip can hold: the same document always gives the same file.
    const DATE: (usize, usize) = (0x21 << 16, 4);
    let (mut zip, mut directory) = (Vec::new(), Vec::new());
    for (name, content) in files {
        let packed = deflate(content.as_bytes());
        let crc = crc32(content.as_bytes()) as usize;
        let entry =
            [VERSION, (0, 2), DEFLATED, DATE, (crc, 4), (packed.len(), 4), (content.len(), 4), (name.len(), 2), (0, 2)];
        put(&mut directory, &[(0x0201_4b50, 4), VERSION]);
        put(&mut directory, &entry);
        put(&mut directory, &[(0, 2), (0, 2), (0, 2), (0, 4), (zip.len(), 4)]);
        directory.extend(name.bytes());
        put(&mut zip, &[(0x0403_4b50, 4)]);
        put(&mut zip, &entry);
        zip.extend(name.bytes().chain(packed));
    }
    let end =
        [(0x0605_4b50, 4), (0, 4), (files.len(), 2), (files.len(), 2), (directory.len(), 4), (zip.len(), 4), (0, 2)];
    zip.extend(directory);
    put(&mut zip, &end);
    zip
}
