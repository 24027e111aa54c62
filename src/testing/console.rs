//! The console without a terminal: keys go in, jobs run at once, and the screen comes out as text.

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};
use ratatui::layout::Rect;
use unicode_width::UnicodeWidthStr;

use super::club::TestClub;
use crate::console::{Console, Identity, Terminal, Watch, draw};
use crate::hook::admin::AdminTable;
use crate::service::overview::tables;

/// The console of a [`TestClub`], 80 columns by 24 rows at first.
pub struct TestConsole {
    console: Console,
    watch: Watch,
    area: Rect,
}

impl TestClub {
    /// Opens the console, as `clubroom console` does.
    pub fn console(&self) -> TestConsole {
        let console = Console::new(self.app.clone(), Identity::default());
        let mut opened =
            TestConsole { console, watch: Watch::new(self.app.clone()), area: Rect::new(0, 0, 80, 24) };
        opened.settle();
        opened
    }

    /// Every [`AdminTable`] that is on, with the keys of its actions and whether the sidebar has it.
    #[doc(hidden)]
    pub fn console_tables(&self) -> Vec<(&'static str, Vec<char>, bool)> {
        let cx = self.operator();
        let listed = tables::listed(&cx);
        let describe = |key, table: &dyn AdminTable| {
            let keys = table.actions().iter().map(|action| action.key).collect();
            (key, keys, listed.iter().any(|listed| listed.key == key))
        };
        cx.hooks::<dyn AdminTable>().into_iter().map(|table| describe(table.key, table.hook)).collect()
    }
}

impl TestConsole {
    /// Types text. Other keys are named in angle brackets: `<enter>`, `<esc>`, `<down>`, `<ctrl-s>`, `<f2>`.
    pub fn press(&mut self, keys: &str) -> &mut Self {
        for key in parse(keys) {
            self.console.handle(Event::Key(key));
            self.settle();
        }
        self
    }

    /// As [`press`](Self::press), but faster than the database answers.
    #[doc(hidden)]
    pub fn type_ahead(&mut self, keys: &str) -> &mut Self {
        parse(keys).into_iter().for_each(|key| self.console.handle(Event::Key(key)));
        self.settle()
    }

    /// Pastes text, as a terminal does with bracketed paste.
    pub fn paste(&mut self, text: &str) -> &mut Self {
        self.console.handle(Event::Paste(text.into()));
        self.settle()
    }

    /// Opens the screen with this label or table key.
    pub fn go_to(&mut self, screen: &str) -> &mut Self {
        self.press(":").paste(screen).press("<enter>")
    }

    /// Lets the console notice what has changed elsewhere.
    pub fn wait(&mut self) -> &mut Self {
        if self.watch.has_changed() {
            self.console.refresh();
        }
        self.settle()
    }

    /// Changes the size of the window.
    #[doc(hidden)]
    pub fn resize(&mut self, columns: u16, rows: u16) -> &mut Self {
        self.area = Rect::new(0, 0, columns, rows);
        self
    }

    /// The screen, a line for each row.
    pub fn screen(&mut self) -> String {
        let cells = draw(&mut self.console, self.area).cells;
        let rows = cells.content.chunks(usize::from(self.area.width).max(1)).map(|row| {
            let mut line = String::new();
            let mut column = 0;
            while let Some(cell) = row.get(column) {
                line.push_str(cell.symbol());
                column += cell.symbol().width().max(1);
            }
            line.trim_end().to_owned()
        });
        rows.collect::<Vec<_>>().join("\n")
    }

    /// Asserts that the screen shows this.
    #[track_caller]
    pub fn sees(&mut self, text: &str) -> &mut Self {
        let screen = self.screen();
        assert!(screen.contains(text), "{text:?} is not on the screen:\n{screen}");
        self
    }

    /// Asserts that the screen does not show this.
    #[track_caller]
    pub fn lacks(&mut self, text: &str) -> &mut Self {
        let screen = self.screen();
        assert!(!screen.contains(text), "{text:?} is on the screen:\n{screen}");
        self
    }

    /// Whether the console has been left.
    #[doc(hidden)]
    pub fn has_quit(&self) -> bool {
        self.console.is_finished()
    }

    fn settle(&mut self) -> &mut Self {
        while let Some(job) = self.console.next_step().or_else(|| self.console.next_load()) {
            job()(&mut self.console);
        }
        // Drawing tells the console how long a page is.
        draw(&mut self.console, self.area);
        self
    }
}

/// Runs `work` while the real terminal is taken over, as it is under the console.
#[doc(hidden)]
pub fn with_terminal_taken_over(work: impl FnOnce()) {
    let _terminal = Terminal::take_over().expect("a terminal");
    work();
}

fn parse(mut keys: &str) -> Vec<KeyEvent> {
    let mut parsed = Vec::new();
    while let Some(first) = keys.chars().next() {
        let (key, rest) = match keys.strip_prefix('<').and_then(|rest| rest.split_once('>')) {
            Some((name, rest)) => (named(name), rest),
            None => (KeyCode::Char(first).into(), &keys[first.len_utf8()..]),
        };
        parsed.push(key);
        keys = rest;
    }
    parsed
}

fn named(name: &str) -> KeyEvent {
    if let Some(letter) = name.strip_prefix("ctrl-").and_then(|letter| letter.parse().ok()) {
        return KeyEvent::new(KeyCode::Char(letter), KeyModifiers::CONTROL);
    }
    KeyEvent::from(match name {
        "enter" => KeyCode::Enter,
        "esc" => KeyCode::Esc,
        "tab" => KeyCode::Tab,
        "backtab" => KeyCode::BackTab,
        "backspace" => KeyCode::Backspace,
        "delete" => KeyCode::Delete,
        "up" => KeyCode::Up,
        "down" => KeyCode::Down,
        "left" => KeyCode::Left,
        "right" => KeyCode::Right,
        "home" => KeyCode::Home,
        "end" => KeyCode::End,
        "pageup" => KeyCode::PageUp,
        "pagedown" => KeyCode::PageDown,
        "f2" => KeyCode::F(2),
        _ => panic!("no key is called {name}"),
    })
}
