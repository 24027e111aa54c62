//! Compressing answers.

use std::sync::Mutex;

use flate2::{Compress, Compression, FlushCompress, Status};

use crate::hook::app::lock;
use crate::http::{Head, Response};

const LEVEL: u32 = 5;
const WINDOW_BITS: u8 = 15;
const SMALLEST_WORTH_IT: usize = 512;

/// Keeps its compressors. Each is an aligned block of 400 KiB, whose hole glibc cannot fill with the
/// next one: making them anew grew the heap past 100 MiB.
#[derive(Default)]
pub struct Gzip(Mutex<Vec<Compress>>);

impl Gzip {
    /// Leaves an answer as it is unless it is text that gets smaller.
    pub fn pack(&self, answer: &mut Response) {
        let is_text = answer.headers.iter().any(|(name, value)| *name == "Content-Type" && is_text(value));
        if !is_text || answer.body.len() < SMALLEST_WORTH_IT {
            return;
        }
        let idle = lock(&self.0).pop();
        let mut compressor = idle.unwrap_or_else(|| Compress::new_gzip(Compression::new(LEVEL), WINDOW_BITS));
        let mut packed = Vec::with_capacity(answer.body.len());
        if let Ok(Status::StreamEnd) =
            compressor.compress_vec(&answer.body, &mut packed, FlushCompress::Finish)
        {
            answer.body = packed.to_vec().into();
            answer.headers.push(("Content-Encoding", "gzip".into()));
        }
        compressor.reset();
        lock(&self.0).push(compressor);
    }
}

pub fn is_accepted(head: &Head) -> bool {
    head.header("accept-encoding").unwrap_or_default().split(',').any(|entry| {
        let (coding, weight) = entry.split_once(';').unwrap_or((entry, ""));
        let refused = weight.trim().strip_prefix("q=").is_some_and(|weight| weight.parse() == Ok(0.0_f32));
        coding.trim().eq_ignore_ascii_case("gzip") && !refused
    })
}

fn is_text(content_type: &str) -> bool {
    let essence = content_type.split(';').next().unwrap_or_default();
    essence.starts_with("text/") || essence.ends_with("json") || essence.ends_with("xml")
}

#[cfg(test)]
mod tests {
    use std::io::read_to_string;

    use flate2::read::GzDecoder;
    use ring::digest::{SHA256, digest};

    use super::{Gzip, Response, lock};

    #[test]
    fn one_compressor_packs_answer_after_answer_and_carries_nothing_over() {
        let gzip = Gzip::default();
        let packed = |body: Vec<u8>| {
            let headers = vec![("Content-Type", "text/plain".to_owned())];
            let mut answer = Response { status: 200, headers, body: body.into() };
            gzip.pack(&mut answer);
            (answer.headers.len() == 2, answer.body.into_owned())
        };
        let noise: Vec<u8> = (0..=255).flat_map(|n| digest(&SHA256, &[n]).as_ref().to_vec()).collect();
        for text in ["Mia's page. ".repeat(20_000), "Ben's page. ".repeat(50)] {
            let (is_packed, body) = packed(text.clone().into_bytes());
            assert!(is_packed);
            assert_eq!(read_to_string(GzDecoder::new(&body[..])).unwrap(), text);
            assert_eq!(packed(noise.clone()), (false, noise.clone()));
        }
        assert_eq!(lock(&gzip.0).len(), 1);
    }
}
