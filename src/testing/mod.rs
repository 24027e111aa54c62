//! A club for tests: the real router and commands, with ready-made members and a clock that can be set.
//!
//! Everything here panics when something is not as a test expects. Items hidden from this documentation
//! serve the core's own tests and are no part of the API.

mod answer;
mod browser;
mod club;
mod console;
mod doorman;
mod mail;

pub use answer::Answer;
pub use browser::Browser;
pub use club::{ADMIN_EMAIL, PASSWORD, TestClub};
pub use console::{TestConsole, with_terminal_taken_over};
pub use doorman::Doorman;
pub use mail::*;

/// A small JPEG. Different `shade`s give different pictures.
pub fn jpeg(shade: u8) -> Vec<u8> {
    let picture = image::RgbImage::from_pixel(64, 48, image::Rgb([shade, 120, 255 - shade]));
    let mut bytes = std::io::Cursor::new(Vec::new());
    picture.write_to(&mut bytes, image::ImageFormat::Jpeg).expect("a JPEG can be written to memory");
    bytes.into_inner()
}
