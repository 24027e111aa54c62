//! The guard's end of one connection to tiny_http, and the worker behind it.

use std::fs::File;
use std::io::{self, BufRead, BufReader, ErrorKind, Write};
use std::net::Shutdown;
use std::os::unix::net::UnixStream;
use std::path::Path;
use std::sync::Arc;
use std::sync::mpsc::{self, Sender};
use std::thread::{self, JoinHandle};

use super::{socket, worker};
use crate::http::answer::LENGTH_PREFIX;
use crate::http::budget::SMALL_BODY_BYTES;
use crate::http::head::PEER_HEADER;
use crate::http::shield::Shielded;
use crate::http::store::{Held, Store};
use crate::http::{Body, Head};

const WORKER_STACK_BYTES: usize = 4 * 1024 * 1024;
/// Most pages arrive in one read.
const READ_BUFFER_BYTES: usize = 32 * 1024;

pub struct Lane {
    stream: BufReader<UnixStream>,
    /// An upload is on disk already, so its file is handed over instead of being copied through the socket.
    uploads: Sender<File>,
    server: Arc<tiny_http::Server>,
    worker: Option<JoinHandle<()>>,
}

impl Lane {
    pub fn open(folder: &Path, application: &Shielded) -> io::Result<Self> {
        let (server, stream) = socket::connected_server(folder)?;
        let (uploads, received_uploads) = mpsc::channel();
        let (its_server, application) = (Arc::clone(&server), application.clone());
        let worker = thread::Builder::new()
            .name("worker".into())
            .stack_size(WORKER_STACK_BYTES)
            .spawn(move || worker::run(&its_server, &received_uploads, &application))?;
        let stream = BufReader::with_capacity(READ_BUFFER_BYTES, stream);
        Ok(Self { stream, uploads, server, worker: Some(worker) })
    }

    pub fn send(&mut self, head: &Head, body: &Body) -> io::Result<()> {
        let bytes = match body {
            Body::Memory(bytes) => bytes.as_slice(),
            Body::File(file) => {
                self.uploads.send(file.try_clone()?).map_err(io::Error::other)?;
                &[]
            }
        };
        let mut request = Vec::with_capacity(1024);
        write!(request, "{} {} HTTP/1.1\r\n{PEER_HEADER}:{}\r\n", head.method, head.target, head.client)?;
        for (name, value) in &head.headers {
            write!(request, "{name}:{value}\r\n")?;
        }
        if !bytes.is_empty() {
            write!(request, "content-length:{}\r\n", bytes.len())?;
        }
        request.extend_from_slice(b"\r\n");
        // One write wakes tiny_http once.
        let (small, large) =
            if bytes.len() as u64 <= SMALL_BODY_BYTES { (bytes, &[][..]) } else { (&[][..], bytes) };
        request.extend_from_slice(small);
        self.stream.get_mut().write_all(&request)?;
        self.stream.get_mut().write_all(large)
    }

    /// Takes the whole answer, so that the worker is free however slowly the client reads.
    pub fn receive<'a>(&mut self, head: &Head, out: &mut Vec<u8>, store: &'a Store) -> io::Result<Held<'a>> {
        let announced = self.receive_head(out)?;
        let length = if head.method == "HEAD" { 0 } else { announced };
        let mut held = store.answer(length)?;
        while held.length() < length {
            // Only one request is ever in flight here, so all that arrives belongs to this answer.
            let bytes = match self.stream.fill_buf() {
                Ok([]) => return Err(ErrorKind::UnexpectedEof.into()),
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                bytes => bytes?,
            };
            let count = bytes.len();
            held.append(bytes)?;
            self.stream.consume(count);
        }
        held.rewind()?;
        Ok(held)
    }

    /// Returns the length that the head announces.
    fn receive_head(&mut self, out: &mut Vec<u8>) -> io::Result<u64> {
        let mut length = 0;
        loop {
            let start = out.len();
            if self.stream.read_until(b'\n', out)? == 0 {
                return Err(ErrorKind::UnexpectedEof.into());
            }
            let line = out[start..].trim_ascii_end();
            if line.is_empty() {
                out.truncate(start);
                return Ok(length);
            }
            if let Some(digits) = line.strip_prefix(LENGTH_PREFIX.as_bytes()) {
                length = String::from_utf8_lossy(digits).parse().map_err(io::Error::other)?;
            }
        }
    }

    pub fn cut(&self) {
        let _ = self.stream.get_ref().shutdown(Shutdown::Both);
    }
}

impl Drop for Lane {
    fn drop(&mut self) {
        self.cut();
        self.server.unblock();
        if let Some(worker) = self.worker.take() {
            let _ = worker.join();
        }
    }
}
