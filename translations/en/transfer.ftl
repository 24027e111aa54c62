transfer-title = Import/Export
transfer-task = Task
transfer-key = Key
transfer-formats = Formats
transfer-format = Format
transfer-file = File
transfer-file-hint = A path on this machine.
transfer-members = Members
transfer-events = Events
transfer-attendees = Attendees
transfer-venues = Venues
transfer-pages = Pages
transfer-task-import-members = Import members
transfer-task-import-calendar = Import a calendar
transfer-task-import-meetagain = Import from MeetAgain
transfer-task-export-members = Export members
transfer-task-export-events = Export events
transfer-task-export-attendees = Export attendees
transfer-about-import-members = A list from a spreadsheet, an address book or club software. You see the result before it is stored.
transfer-about-import-calendar = An iCalendar file. A newer one updates the events and keeps their RSVPs.
transfer-about-import-meetagain = A group’s export archive, with members, events, pages and the items of plugins that are on.
transfer-about-export-members = Names, addresses, roles and joining dates. The CSV and XLSX files can be imported again.
transfer-about-export-events = Past and coming events with their times, places and numbers. ICS is for calendar programs.
transfer-about-export-attendees = Who answered for which event, with guests and check-ins.

export-title = Export
export-lead = Take the club’s data with you. These files hold personal details, so keep them safe.
export-written = Wrote { $file }.
export-replace = { $file } exists and will be replaced.
export-not-written = { $file } could not be written: { $cause }
export-not-for-a-terminal = A terminal cannot show { $format }. Name a file with --output.
export-no-events = There are no events yet.

activity-core-members-imported = { $actor } imported a member list
activity-core-calendar-imported = { $actor } imported a calendar
activity-core-meetagain-imported = { $actor } imported a MeetAgain archive

# Options
import-option-map = Columns (--map)
import-hint-map = Optional, such as name=2,email=E-Mail
import-option-encoding = Encoding (--encoding)
import-hint-encoding = Optional, such as windows-1252
import-option-sheet = Sheet (--sheet)
import-hint-sheet = Optional: a name or a number
import-option-date-order = Date order (--date-order)
import-hint-date-order = Optional: dmy or mdy
import-option-from = From (--from)
import-hint-from = Optional: leaves out dates before this day (YYYY-MM-DD)
import-option-timezone = Time zone
import-hint-timezone = The zone of the archive’s times

# The report
import-question = Import this? Nothing has been stored yet.
import-dry-run = This was a dry run: nothing was changed.
import-counts = { $title }: { $created } created, { $updated } updated, { $unchanged } unchanged, { $skipped } skipped
import-counts-with-removed = { $title }: { $created } created, { $updated } updated, { $unchanged } unchanged, { $skipped } skipped, { $removed } removed
import-line = Line { $line }
import-line-of = Line { $line } ({ $label })
import-remark = { $place }: { $text }
import-skipped = Skipped. { $reason }
import-shortened = A text was cut to { $most } characters.
import-unreadable = { $file } cannot be read: { $cause }
import-too-large = The file is larger than the limit of { $most } MiB.

# Member lists that cannot be read
import-too-many-rows = The list is longer than the limit of { $most } rows. Split it into several files.
import-unpacks-too-large = The table unpacks to more than { $most } MiB. Save only the list, as CSV.
import-too-many-cells = The table spans more than { $most } cells. Save only the list, as CSV.
import-empty = The file holds no rows.
import-markup = This is an HTML or XML page, not a table file. Open it in a spreadsheet and save it as xlsx or CSV.
import-not-a-table = This is not a CSV, TSV, xlsx, xls or ods file. Save the list in one of these formats.
import-password = The workbook has a password. Save a copy without one.
import-damaged = The workbook is damaged or cut off ({ $detail }). Save it again.
import-unclosed-quote = A quotation mark opens a cell and nothing closes it.
import-unknown-encoding = --encoding { $label } is not known. Try utf-8, utf-16le, windows-1252 or gb18030.
import-ambiguous-encoding = This is not UTF-8, and its code page cannot be told. Name it with --encoding (perhaps { $likely }).
import-wrong-encoding = This is not valid { $encoding }. Correct the line, or name another --encoding.
import-no-such-sheet = There is no sheet “{ $wanted }”. --sheet takes a number or one of: { $sheets }.
import-several-sheets = Several sheets hold people ({ $sheets }). Choose one with --sheet.
import-second-table = A second table with other columns starts here. Put it in a file of its own.
import-bad-map = --map cannot use “{ $entry }”. Write it like name=2,email="E-Mail", with these fields: { $fields }.
import-no-such-column = --map names the column “{ $wanted }” for { $field }, but the table has no such column.
import-sensitive-column = Column { $column } holds bank data or IP addresses, which are never imported. Take it out of --map.
import-no-name-column = It is unclear which column holds the names. Say so with --map name=COLUMN, or --map first_name=COLUMN,last_name=COLUMN (a header or a number from 1).
import-ambiguous-columns = Columns { $first } and { $second } could both hold the { $field }. Choose, as in --map { $field }={ $number }.
import-ambiguous-date = Whether this person has left depends on how { $value } is read. Add --date-order dmy or --date-order mdy.
import-unknown-date-order = --date-order { $value } is not known. Use dmy or mdy.

# Rows of member lists
import-columns = Columns used (change them with --map):
import-columns-of-sheet = Columns used from the sheet “{ $sheet }” (change them with --map):
import-no-name = It has neither a name nor an address.
import-not-a-person = It is a title, total or remark, not a person.
import-repeated-header = It is the header again.
import-shifted-cells = It has more cells than the header. A separator inside a cell needs quotation marks.
import-unreadable-leaving-date = The leaving date cannot be read. Correct it, or ignore that column with --map left=
import-invalid-address = The address is not valid and was left out.
import-name-from-address = There is no name; the first part of the address stands in.
import-rounded-id = A spreadsheet has rounded the member number; it was left out.
import-unknown-role = The role is none of member, organizer and admin, and was left out.
import-unreadable-joining-date = The joining date cannot be read and was left out.
import-ambiguous-joining-date = The joining date can be read two ways and was left out. Add --date-order dmy or mdy.
import-duplicate-row = It is the same person as on line { $line }.
import-shared-id = Line { $line } has this member number under another name, so it was left out here.
import-shared-address = Line { $line } has the same address, so this member has none. Invite them with `clubroom member invite`.
import-address-taken = The address belongs to another member and was left out.
import-address-kept = They look after their account themselves and keep their own address.
import-address-changed = The address was { $old } before.
import-name-kept = They look after their account themselves and keep the name { $name }.
import-renamed = The name was { $old } before.
import-left = They have left the club.
import-left-but-member = The list says they have left, but they are a member here and stay one: an import deletes nobody.
import-ambiguous-name = Several members have this name. Add an address or a member number to the row.
import-unconfirmed = They never confirmed their sign-up.
import-namesake = Added beside a member of the same name. If they are one person, delete one record.
import-organizer = Becomes an organizer.
import-admin-as-organizer = Listed as admin, but becomes an organizer: a list makes no admins. Use `clubroom member role` for that.
import-role-kept = Keeps the role { $role }: an import changes no member’s role.
import-status-kept = Keeps the status { $status }: an import changes no member’s status.

# Calendars
import-not-a-calendar = This is not an iCalendar file: it has no BEGIN:VCALENDAR line. If it is a ZIP file, unpack it first.
import-untitled = Untitled event
import-cut-off = The file is cut off here.
import-unfinished = The entry has no END:VEVENT line.
import-no-start = The entry has no start.
import-bad-value = { $property } has a value that cannot be used: { $value }
import-exclusion-rule = The entry leaves dates out by a rule (EXRULE), which is not supported.
import-duplicate-entry = The entry on line { $line } has the same UID and version, and was taken instead.
import-unknown-zone = The time zone { $name } is unknown; { $used } was used.
import-swapped = The entry ends before it starts; the two were swapped.
import-guessed-encoding = The file is not UTF-8 and was read as { $encoding }. If its letters look wrong, save it as UTF-8 and import it again.
import-rule-dropped = No further date fits the entry’s rule; it was taken without the rule.
import-rule-no-frequency = The rule does not say how often it repeats (FREQ).
import-rule-invalid = The rule has an invalid part: { $part }
import-rule-start = The rule must start between the years 1900 and 2999.
import-rule-no-dates = No date fits the rule.
import-rule-too-much = The rule has too many lines, or would make too many dates.
import-before-from =
    { $count ->
        [one] One date is
       *[other] { $count } dates are
    } before { $from }.
import-all-dates-deleted = The file has deleted all of its dates.
import-too-many-dates = It has more than { $most } dates. Leave out the early ones with --from.
import-dates-removed =
    { $count ->
        [one] One date is
       *[other] { $count } dates are
    } no longer in the file: deleted, or cancelled where there are RSVPs.
import-private = It is marked private, so only members see it.

# MeetAgain
import-not-an-archive = This is not a ZIP file, or it is damaged or cut off.
import-archive-too-large = The archive unpacks to more than { $most } MiB.
import-bad-index = The archive’s export.json cannot be used: { $reason }
import-wrong-format = Its format is not “{ $format }”.
import-member-missing = It is not in the archive.
import-member-damaged = It cannot be unpacked.
import-picture-left-out = The picture was left out. { $reason }
import-no-such-zone = This time zone is not known. Write it like Europe/Berlin.
import-zone-used = Times are read as { $zone } (change that with --timezone).
import-not-a-list = It is not a list.
import-not-a-record = It is not a record.
import-unknown-keys = These keys are unknown and were not read: { $keys }
import-unknown-languages = Texts in these languages were left out: { $codes }
import-user-without-address = It has no valid address.
import-becomes-admin = { $name } ({ $email }) becomes an admin.
import-becomes-organizer = { $name } ({ $email }) becomes an organizer.
import-location-unusable = It has no ref, or neither a title nor a city.
import-series-without-dates = The series has no events.
import-series-closed = The rule “{ $rule }” cannot be used, so the series gets no further dates.
import-page-twice = An earlier page has the same slug.
import-page-moved = Its address was taken or unusable, and is now /page/{ $slug }.
import-new-home = It becomes the home page. The present one stays among the pages.
import-unknown-block = A block of type { $kind } was left out.
import-bad-button = The button “{ $label }” has no usable link and was left out.
import-plugin-off = Its plugin is off. Run `clubroom plugin enable { $plugin }` and import again.
import-no-plugin = No plugin of this program takes such items.
import-tags-dropped = The tags were left out: the archive has only their numbers, not their names.
