//! Fluent translations. A file is parsed when one of its messages is first needed: a whole language
//! takes 1.5 MiB, and most of it is for the console, mail and imports.

use std::collections::{BTreeSet, HashMap};
use std::sync::{Mutex, OnceLock, PoisonError};

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};

use crate::entity::language::Language;
use crate::entity::message::{Argument, Message};

type Bundle = FluentBundle<FluentResource>;

/// Gives the Fluent sources of one language.
pub type Sources = Box<dyn Fn(Language) -> Vec<String> + Send + Sync>;

pub struct Translations {
    sources: Sources,
    languages: HashMap<Language, OnceLock<Files>>,
    faults: Mutex<BTreeSet<String>>,
}

/// The files of one language.
struct Files {
    file_of_key: HashMap<Box<str>, usize>,
    sources: Vec<(String, OnceLock<Bundle>)>,
}

impl Translations {
    pub fn new(sources: Sources) -> Self {
        let languages = Language::ALL.iter().map(|&language| (language, OnceLock::new())).collect();
        Self { sources, languages, faults: Mutex::default() }
    }

    /// The message in `language`, else in English, else its key.
    pub fn say(&self, language: Language, message: &Message) -> String {
        self.format(language, message).or_else(|| self.format(Language::English, message)).unwrap_or_else(
            || {
                self.note_fault(format!("no translation for {message}"));
                message.key.to_string()
            },
        )
    }

    /// Missing keys and placeholders met so far.
    pub fn faults(&self) -> Vec<String> {
        self.faults.lock().unwrap_or_else(PoisonError::into_inner).iter().cloned().collect()
    }

    fn format(&self, language: Language, message: &Message) -> Option<String> {
        let files = self.languages.get(&language)?.get_or_init(|| self.index(language));
        let (source, bundle) = files.sources.get(*files.file_of_key.get(message.key.as_ref())?)?;
        let bundle = bundle.get_or_init(|| self.parse(language, source));
        let pattern = bundle.get_message(&message.key)?.value()?;
        let mut arguments = FluentArgs::with_capacity(message.arguments.len());
        for (name, value) in &message.arguments {
            match value {
                Argument::Text(text) => arguments.set(name.as_ref(), text.as_str()),
                Argument::Number(number) => arguments.set(name.as_ref(), *number),
                Argument::Message(inner) => arguments.set(name.as_ref(), self.say(language, inner)),
            }
        }
        let mut errors = Vec::new();
        let text = bundle.format_pattern(pattern, Some(&arguments), &mut errors).into_owned();
        if let Some(error) = errors.first() {
            self.note_fault(format!("{language} {message}: {error}"));
        }
        Some(text)
    }

    fn index(&self, language: Language) -> Files {
        let (sources, mut file_of_key) = ((self.sources)(language), HashMap::new());
        for (file, source) in sources.iter().enumerate() {
            for key in source.lines().filter_map(key_of) {
                if *file_of_key.entry(key.into()).or_insert(file) != file {
                    self.note_fault(format!("{language}: {key} is in two files"));
                }
            }
        }
        Files { file_of_key, sources: sources.into_iter().map(|source| (source, OnceLock::new())).collect() }
    }

    fn parse(&self, language: Language, source: &str) -> Bundle {
        let mut bundle = Bundle::new_concurrent(language.as_str().parse().into_iter().collect());
        // The isolation marks would show in terminals and mail subjects, and no language here runs right to left.
        bundle.set_use_isolating(false);
        let resource = FluentResource::try_new(source.to_owned()).unwrap_or_else(|(partial, errors)| {
            self.note_fault(format!("{language}: {errors:?}"));
            partial
        });
        if let Err(errors) = bundle.add_resource(resource) {
            self.note_fault(format!("{language}: {errors:?}"));
        }
        bundle
    }

    fn note_fault(&self, fault: String) {
        if self.faults.lock().unwrap_or_else(PoisonError::into_inner).insert(fault.clone()) {
            tracing::warn!("{fault}");
        }
    }
}

/// In Fluent, only a message's first line starts with a letter.
fn key_of(line: &str) -> Option<&str> {
    let (key, _) = line.split_once('=')?;
    key.starts_with(|c: char| c.is_ascii_alphabetic()).then(|| key.trim_end())
}

#[cfg(test)]
mod tests {
    use super::{Language, Message, Translations};

    fn of(files: &'static [&str]) -> Translations {
        Translations::new(Box::new(|_| files.iter().map(|file| file.to_string()).collect()))
    }

    #[test]
    fn only_the_file_that_is_needed_is_parsed() {
        let texts = of(&["# a = b\n-club = Club\nhello=\n    x = { -club }\n", "broken = {\n"]);
        assert_eq!(texts.say(Language::German, &Message::new("hello")), "x = Club");
        assert!(texts.faults().is_empty());
        assert_eq!(texts.say(Language::German, &Message::new("broken")), "broken");
        assert!(texts.faults().iter().any(|fault| fault.starts_with("de: ")));
    }

    #[test]
    fn a_key_in_two_files_is_a_fault_and_the_first_counts() {
        let texts = of(&["hello = one", "hello = two"]);
        assert_eq!(texts.say(Language::English, &Message::new("hello")), "one");
        assert_eq!(texts.faults(), ["en: hello is in two files"]);
    }
}
