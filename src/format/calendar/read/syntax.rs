//! Lines to components and properties. Nothing here fails, and everything knows its line.

use super::lines::Lines;

const MAX_DEPTH: usize = 8;

#[derive(Default)]
pub struct Component {
    name: String,
    pub line: usize,
    pub is_finished: bool,
    properties: Vec<Property>,
    children: Vec<Component>,
}

pub struct Property {
    pub name: String,
    pub line: usize,
    pub value: String,
    parameters: Vec<(String, String)>,
}

impl Component {
    pub fn children(&self, name: &str) -> impl Iterator<Item = &Component> {
        self.children.iter().filter(move |child| child.name == name)
    }

    /// The properties of that name that have a value.
    pub fn all(&self, name: &str) -> impl Iterator<Item = &Property> {
        self.properties
            .iter()
            .filter(move |property| property.name == name && !property.value.trim().is_empty())
    }

    pub fn get(&self, name: &str) -> Option<&Property> {
        self.properties.iter().find(|property| property.name == name && !property.value.trim().is_empty())
    }

    pub fn is(&self, name: &str, value: &str) -> bool {
        self.get(name).is_some_and(|property| property.value.trim().eq_ignore_ascii_case(value))
    }

    /// The unescaped text, or an empty one.
    pub fn text(&self, name: &str) -> String {
        let mut characters = self.get(name).map_or("", |property| &property.value).chars().peekable();
        let mut text = String::new();
        while let Some(c) = characters.next() {
            match characters.next_if(|next| c == '\\' && "nN\\,;:\"".contains(*next)) {
                Some('n' | 'N') => text.push('\n'),
                escaped => text.push(escaped.unwrap_or(c)),
            }
        }
        text
    }

    pub fn one_line(&self, name: &str) -> String {
        self.text(name).split_whitespace().collect::<Vec<_>>().join(" ")
    }
}

impl Property {
    pub fn parameter(&self, name: &str) -> Option<&str> {
        self.parameters.iter().find(|(key, _)| key.eq_ignore_ascii_case(name)).map(|(_, value)| value.trim())
    }

    pub fn values(&self) -> impl Iterator<Item = &str> {
        self.value.split(',').map(str::trim).filter(|value| !value.is_empty())
    }

    fn parse(line: usize, text: &str) -> Option<Self> {
        let (name, mut rest) = text.split_at_checked(text.find([';', ':'])?)?;
        if !name.trim().bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.".contains(&byte)) {
            return None;
        }
        let mut parameters = Vec::new();
        while let Some(parameter) = rest.strip_prefix(';') {
            let (parameter, after) = parameter.split_at_checked(parameter_length(parameter)?)?;
            parameters
                .extend(parameter.split_once('=').map(|(key, value)| (key.into(), value.replace('"', ""))));
            rest = after;
        }
        Some(Self { name: name.trim().to_ascii_uppercase(), line, value: rest.get(1..)?.into(), parameters })
    }
}

fn parameter_length(text: &str) -> Option<usize> {
    // A zone such as `(UTC+01:00) Berlin` is often not quoted, but the time after it has no colon.
    let has_bare_offset = ["TZID=(", "TZID=GMT", "TZID=UTC"].iter().any(|start| text.starts_with(start));
    if has_bare_offset {
        return text.find(';').or_else(|| text.rfind(':'));
    }
    let mut quoted = false;
    text.find(|c| {
        quoted ^= c == '"';
        !quoted && matches!(c, ';' | ':')
    })
}

/// A nameless component that holds all of the file, and the last line if the file is cut off.
pub fn parse(lines: &Lines) -> (Component, Option<usize>) {
    let mut open = vec![Component::default()];
    let mut last_line = 0;
    lines.for_each(|line, text| {
        last_line = line;
        match Property::parse(line, text) {
            Some(property) if property.name == "BEGIN" => begin(&mut open, &property),
            Some(property) if property.name == "END" => end(&mut open, &property),
            property => {
                let Some(Component { properties, .. }) = open.last_mut() else { return };
                match (property, properties.last_mut()) {
                    (Some(property), _) => properties.push(property),
                    // A line break that its writer forgot to escape.
                    (None, Some(last)) if last.name == "DESCRIPTION" => last.value.extend(["\\n", text]),
                    (None, _) => {}
                }
            }
        }
    });
    let cut_off_at = (open.len() > 1).then_some(last_line);
    close_down_to(&mut open, 1);
    (open.pop().unwrap_or_default(), cut_off_at)
}

fn begin(open: &mut Vec<Component>, property: &Property) {
    let name = property.value.trim().to_ascii_uppercase();
    // These never nest, so whatever is still open has lost its END.
    let depth = match name.as_str() {
        "VCALENDAR" => 1,
        "VEVENT" | "VTIMEZONE" | "VTODO" | "VJOURNAL" => {
            1 + usize::from(open.get(1).is_some_and(|outer| outer.name == "VCALENDAR"))
        }
        _ => MAX_DEPTH,
    };
    close_down_to(open, depth);
    open.push(Component { name, line: property.line, ..Component::default() });
}

fn end(open: &mut Vec<Component>, property: &Property) {
    let ends = |component: &Component| component.name.eq_ignore_ascii_case(property.value.trim());
    if let Some((depth, component)) = open.iter_mut().enumerate().skip(1).rfind(|(_, c)| ends(c)) {
        component.is_finished = true;
        close_down_to(open, depth);
    }
}

fn close_down_to(open: &mut Vec<Component>, depth: usize) {
    while open.len() > depth
        && let Some(closed) = open.pop()
        && let Some(parent) = open.last_mut()
    {
        parent.children.push(closed);
    }
}
