//! Bytes to unfolded lines of text.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, GB18030, GBK, UTF_16BE, UTF_16LE, WINDOWS_1252};

const BOM: &[u8] = "\u{feff}".as_bytes();
const SAMPLE_BYTES: usize = 1 << 18;

pub struct Lines<'a> {
    bytes: Cow<'a, [u8]>,
    /// The first line that is not UTF-8, and the code page that such lines are read in.
    pub guess: Option<(usize, &'static Encoding)>,
}

impl<'a> Lines<'a> {
    pub fn of(bytes: &'a [u8]) -> Self {
        let (bytes, mut first, mut sample) = (without_utf16(bytes), None, Vec::new());
        unfold(&bytes, |number, line| {
            if sample.len() < SAMPLE_BYTES && str::from_utf8(line).is_err() {
                first.get_or_insert(number);
                sample.extend(line.iter().take(SAMPLE_BYTES).chain(b"\n"));
            }
        });
        Self { guess: first.map(|line| (line, code_page(&sample))), bytes }
    }

    /// Each line that is not empty, with its number.
    pub fn for_each(&self, mut each: impl FnMut(usize, &str)) {
        let code_page = self.guess.map_or(WINDOWS_1252, |(_, encoding)| encoding);
        unfold(&self.bytes, |number, line| {
            let line = line.strip_prefix(BOM).unwrap_or(line);
            let text = str::from_utf8(line)
                .map_or_else(|_| code_page.decode_without_bom_handling(line).0, Cow::from);
            if !text.is_empty() {
                each(number, &text.replace(|c: char| c.is_control() && c != '\t', ""));
            }
        });
    }
}

fn code_page(sample: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, true);
    if detector.guess(None, Utf8Detection::Deny) == GBK { GB18030 } else { WINDOWS_1252 }
}

fn without_utf16(bytes: &[u8]) -> Cow<'_, [u8]> {
    let encoding = match bytes {
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => UTF_16LE,
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => UTF_16BE,
        _ => return bytes.into(),
    };
    encoding.decode(bytes).0.into_owned().into_bytes().into()
}

/// Joins folded lines before decoding them, since a fold may fall inside a character.
fn unfold(mut bytes: &[u8], mut emit: impl FnMut(usize, &[u8])) {
    let (mut joined, mut first, mut number) = (Vec::new(), 1, 0);
    while !bytes.is_empty() {
        let (line, rest) = bytes.split_at(memchr::memchr2(b'\r', b'\n', bytes).unwrap_or(bytes.len()));
        let ends: [&[u8]; 4] = [b"\r\r\n", b"\r\n", b"\r", b"\n"];
        bytes = ends.iter().find_map(|end| rest.strip_prefix(*end)).unwrap_or_default();
        number += 1;
        match line {
            [] => {}
            [b' ' | b'\t', more @ ..] => joined.extend_from_slice(more),
            _ => {
                emit(first, &joined);
                (joined, first) = (line.to_vec(), number);
            }
        }
    }
    emit(first, &joined);
}
