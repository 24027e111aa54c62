transfer-title = Import/Export
transfer-task = Aufgabe
transfer-key = Taste
transfer-formats = Formate
transfer-format = Format
transfer-file = Datei
transfer-file-hint = Ein Pfad auf diesem Rechner.
transfer-members = Mitglieder
transfer-events = Termine
transfer-attendees = Teilnehmende
transfer-venues = Orte
transfer-pages = Seiten
transfer-task-import-members = Mitglieder importieren
transfer-task-import-calendar = Kalender importieren
transfer-task-import-meetagain = Aus MeetAgain importieren
transfer-task-export-members = Mitglieder exportieren
transfer-task-export-events = Termine exportieren
transfer-task-export-attendees = Teilnehmende exportieren
transfer-about-import-members = Eine Liste aus einer Tabelle, einem Adressbuch oder einer Vereinssoftware. Du siehst das Ergebnis, bevor es gespeichert wird.
transfer-about-import-calendar = Eine iCalendar-Datei. Eine neuere aktualisiert die Termine und behält die Zusagen.
transfer-about-import-meetagain = Das Exportarchiv einer Gruppe, mit Mitgliedern, Terminen, Seiten und den Einträgen eingeschalteter Plugins.
transfer-about-export-members = Namen, Adressen, Rollen und Beitrittsdaten. Die CSV- und XLSX-Dateien lassen sich wieder importieren.
transfer-about-export-events = Vergangene und kommende Termine mit Zeiten, Orten und Zahlen. ICS ist für Kalenderprogramme.
transfer-about-export-attendees = Wer zu welchem Termin geantwortet hat, mit Gästen und Anwesenheit.

export-title = Export
export-lead = Nimm die Daten des Vereins mit. Die Dateien enthalten persönliche Angaben, also verwahre sie gut.
export-written = { $file } wurde geschrieben.
export-replace = { $file } gibt es schon und wird ersetzt.
export-not-written = { $file } ließ sich nicht schreiben: { $cause }
export-not-for-a-terminal = Ein Terminal kann { $format } nicht anzeigen. Nenne mit --output eine Datei.
export-no-events = Es gibt noch keine Termine.

activity-core-members-imported = { $actor } hat eine Mitgliederliste importiert
activity-core-calendar-imported = { $actor } hat einen Kalender importiert
activity-core-meetagain-imported = { $actor } hat ein MeetAgain-Archiv importiert

# Options
import-option-map = Spalten (--map)
import-hint-map = Optional, etwa name=2,email=E-Mail
import-option-encoding = Kodierung (--encoding)
import-hint-encoding = Optional, etwa windows-1252
import-option-sheet = Blatt (--sheet)
import-hint-sheet = Optional: ein Name oder eine Nummer
import-option-date-order = Datumsfolge (--date-order)
import-hint-date-order = Optional: dmy oder mdy
import-option-from = Ab (--from)
import-hint-from = Optional: lässt Termine vor diesem Tag aus (JJJJ-MM-TT)
import-option-timezone = Zeitzone
import-hint-timezone = Die Zone der Zeiten im Archiv

# The report
import-question = So importieren? Noch ist nichts gespeichert.
import-dry-run = Das war ein Probelauf: Nichts wurde geändert.
import-counts = { $title }: { $created } neu, { $updated } aktualisiert, { $unchanged } unverändert, { $skipped } übersprungen
import-counts-with-removed = { $title }: { $created } neu, { $updated } aktualisiert, { $unchanged } unverändert, { $skipped } übersprungen, { $removed } entfernt
import-line = Zeile { $line }
import-line-of = Zeile { $line } ({ $label })
import-remark = { $place }: { $text }
import-skipped = Übersprungen. { $reason }
import-shortened = Ein Text wurde auf { $most } Zeichen gekürzt.
import-unreadable = { $file } lässt sich nicht lesen: { $cause }
import-too-large = Die Datei ist größer als die erlaubten { $most } MiB.

# Member lists that cannot be read
import-too-many-rows = Die Liste hat mehr als die erlaubten { $most } Zeilen. Teile sie auf mehrere Dateien auf.
import-unpacks-too-large = Die Tabelle ist entpackt größer als { $most } MiB. Speichere nur die Liste, als CSV.
import-too-many-cells = Die Tabelle umfasst mehr als { $most } Zellen. Speichere nur die Liste, als CSV.
import-empty = Die Datei enthält keine Zeilen.
import-markup = Das ist eine HTML- oder XML-Seite, keine Tabelle. Öffne sie in einer Tabellenkalkulation und speichere sie als xlsx oder CSV.
import-not-a-table = Das ist keine CSV-, TSV-, xlsx-, xls- oder ods-Datei. Speichere die Liste in einem dieser Formate.
import-password = Die Arbeitsmappe hat ein Passwort. Speichere eine Kopie ohne.
import-damaged = Die Arbeitsmappe ist beschädigt oder unvollständig ({ $detail }). Speichere sie noch einmal.
import-unclosed-quote = Ein Anführungszeichen öffnet eine Zelle, und keines schließt sie.
import-unknown-encoding = --encoding { $label } ist unbekannt. Versuche utf-8, utf-16le, windows-1252 oder gb18030.
import-ambiguous-encoding = Das ist kein UTF-8, und die Kodierung ist nicht zu erkennen. Nenne sie mit --encoding (vielleicht { $likely }).
import-wrong-encoding = Das ist kein gültiges { $encoding }. Korrigiere die Zeile oder nenne mit --encoding eine andere Kodierung.
import-no-such-sheet = Es gibt kein Blatt „{ $wanted }“. --sheet nimmt eine Nummer oder eines von: { $sheets }.
import-several-sheets = Mehrere Blätter enthalten Personen ({ $sheets }). Wähle eines mit --sheet.
import-second-table = Hier beginnt eine zweite Tabelle mit anderen Spalten. Lege sie in eine eigene Datei.
import-bad-map = --map versteht „{ $entry }“ nicht. Schreibe es wie name=2,email="E-Mail", mit diesen Feldern: { $fields }.
import-no-such-column = --map nennt für { $field } die Spalte „{ $wanted }“, aber die gibt es in der Tabelle nicht.
import-sensitive-column = Spalte { $column } enthält Bankdaten oder IP-Adressen, die nie importiert werden. Nimm sie aus --map heraus.
import-no-name-column = Es ist unklar, welche Spalte die Namen enthält. Nenne sie mit --map name=SPALTE oder --map first_name=SPALTE,last_name=SPALTE (eine Überschrift oder eine Nummer ab 1).
import-ambiguous-columns = Die Spalten { $first } und { $second } passen beide zu { $field }. Wähle eine, etwa mit --map { $field }={ $number }.
import-ambiguous-date = Ob diese Person ausgetreten ist, hängt davon ab, wie { $value } zu lesen ist. Ergänze --date-order dmy oder --date-order mdy.
import-unknown-date-order = --date-order { $value } ist unbekannt. Nimm dmy oder mdy.

# Rows of member lists
import-columns = Verwendete Spalten (mit --map zu ändern):
import-columns-of-sheet = Verwendete Spalten aus dem Blatt „{ $sheet }“ (mit --map zu ändern):
import-no-name = Es gibt weder Namen noch Adresse.
import-not-a-person = Das ist eine Überschrift, Summe oder Anmerkung, keine Person.
import-repeated-header = Das ist noch einmal die Kopfzeile.
import-shifted-cells = Die Zeile hat mehr Zellen als die Kopfzeile. Ein Trennzeichen in einer Zelle braucht Anführungszeichen.
import-unreadable-leaving-date = Das Austrittsdatum ist nicht lesbar. Korrigiere es oder übergehe die Spalte mit --map left=
import-invalid-address = Die Adresse ist ungültig und wurde ausgelassen.
import-name-from-address = Der Name fehlt; der erste Teil der Adresse ersetzt ihn.
import-rounded-id = Eine Tabellenkalkulation hat die Mitgliedsnummer gerundet; sie wurde ausgelassen.
import-unknown-role = Die Rolle ist weder Mitglied noch Organisator noch Admin und wurde ausgelassen.
import-unreadable-joining-date = Das Beitrittsdatum ist nicht lesbar und wurde ausgelassen.
import-ambiguous-joining-date = Das Beitrittsdatum ist zweideutig und wurde ausgelassen. Ergänze --date-order dmy oder mdy.
import-duplicate-row = Das ist dieselbe Person wie in Zeile { $line }.
import-shared-id = Zeile { $line } hat diese Mitgliedsnummer unter anderem Namen, darum wurde sie hier ausgelassen.
import-shared-address = Zeile { $line } hat dieselbe Adresse, darum hat dieses Mitglied keine. Lade es mit `clubroom member invite` ein.
import-address-taken = Die Adresse gehört einem anderen Mitglied und wurde ausgelassen.
import-address-kept = Das Mitglied pflegt sein Konto selbst und behält seine Adresse.
import-address-changed = Die Adresse war vorher { $old }.
import-name-kept = Das Mitglied pflegt sein Konto selbst und behält den Namen { $name }.
import-renamed = Der Name war vorher { $old }.
import-left = Die Person ist ausgetreten.
import-left-but-member = Laut Liste ist die Person ausgetreten, aber sie ist hier Mitglied und bleibt es: Ein Import löscht niemanden.
import-ambiguous-name = Mehrere Mitglieder heißen so. Ergänze in der Zeile eine Adresse oder Mitgliedsnummer.
import-unconfirmed = Die Person hat ihre Anmeldung nie bestätigt.
import-namesake = Neben einem Mitglied gleichen Namens angelegt. Ist es dieselbe Person, lösche einen Eintrag.
import-organizer = Wird Organisator.
import-admin-as-organizer = Steht als Admin in der Liste, wird aber Organisator: Eine Liste macht keine Admins. Nimm dafür `clubroom member role`.
import-role-kept = Behält die Rolle { $role }: Ein Import ändert bei Mitgliedern keine Rolle.
import-status-kept = Behält den Status { $status }: Ein Import ändert bei Mitgliedern keinen Status.

# Calendars
import-not-a-calendar = Das ist keine iCalendar-Datei: Die Zeile BEGIN:VCALENDAR fehlt. Ist es eine ZIP-Datei, entpacke sie zuerst.
import-untitled = Termin ohne Titel
import-cut-off = Die Datei bricht hier ab.
import-unfinished = Dem Eintrag fehlt die Zeile END:VEVENT.
import-no-start = Der Eintrag hat keinen Beginn.
import-bad-value = { $property } hat einen unbrauchbaren Wert: { $value }
import-exclusion-rule = Der Eintrag lässt Termine nach einer Regel aus (EXRULE), was nicht unterstützt wird.
import-duplicate-entry = Der Eintrag in Zeile { $line } hat dieselbe UID und Version und wurde stattdessen genommen.
import-unknown-zone = Die Zeitzone { $name } ist unbekannt; verwendet wurde { $used }.
import-swapped = Der Eintrag endet vor seinem Beginn; beides wurde getauscht.
import-guessed-encoding = Die Datei ist nicht UTF-8 und wurde als { $encoding } gelesen. Wenn Buchstaben falsch aussehen, speichere sie als UTF-8 und importiere sie erneut.
import-rule-dropped = Zur Regel des Eintrags passt kein weiterer Termin; er wurde ohne sie übernommen.
import-rule-no-frequency = Die Regel sagt nicht, wie oft sie sich wiederholt (FREQ).
import-rule-invalid = Die Regel hat einen ungültigen Teil: { $part }
import-rule-start = Die Regel muss zwischen 1900 und 2999 beginnen.
import-rule-no-dates = Zur Regel passt kein Termin.
import-rule-too-much = Die Regel hat zu viele Zeilen oder ergäbe zu viele Termine.
import-before-from =
    { $count ->
        [one] Ein Termin liegt
       *[other] { $count } Termine liegen
    } vor dem { $from }.
import-all-dates-deleted = In der Datei sind alle Termine gelöscht.
import-too-many-dates = Es sind mehr als { $most } Termine. Lass die frühen mit --from aus.
import-dates-removed =
    { $count ->
        [one] Ein Termin steht
       *[other] { $count } Termine stehen
    } nicht mehr in der Datei: gelöscht oder, wo es Zusagen gibt, abgesagt.
import-private = Der Eintrag ist als privat markiert, darum sehen ihn nur Mitglieder.

# MeetAgain
import-not-an-archive = Das ist keine ZIP-Datei, oder sie ist beschädigt oder unvollständig.
import-archive-too-large = Das Archiv ist entpackt größer als { $most } MiB.
import-bad-index = Die export.json des Archivs ist unbrauchbar: { $reason }
import-wrong-format = Ihr Format ist nicht „{ $format }“.
import-member-missing = Die Datei ist nicht im Archiv.
import-member-damaged = Die Datei lässt sich nicht entpacken.
import-picture-left-out = Das Bild wurde ausgelassen. { $reason }
import-no-such-zone = Diese Zeitzone ist unbekannt. Schreibe sie wie Europe/Berlin.
import-zone-used = Zeiten gelten als { $zone } (mit --timezone zu ändern).
import-not-a-list = Das ist keine Liste.
import-not-a-record = Das ist kein Datensatz.
import-unknown-keys = Diese Schlüssel sind unbekannt und wurden nicht gelesen: { $keys }
import-unknown-languages = Texte in diesen Sprachen wurden ausgelassen: { $codes }
import-user-without-address = Eine gültige Adresse fehlt.
import-becomes-admin = { $name } ({ $email }) wird Admin.
import-becomes-organizer = { $name } ({ $email }) wird Organisator.
import-location-unusable = Es fehlt ref, oder Titel und Stadt fehlen beide.
import-series-without-dates = Die Reihe hat keine Termine.
import-series-closed = Die Regel „{ $rule }“ ist unbrauchbar, darum bekommt die Reihe keine weiteren Termine.
import-page-twice = Eine frühere Seite hat denselben Slug.
import-page-moved = Die Adresse war vergeben oder unbrauchbar und ist jetzt /page/{ $slug }.
import-new-home = Sie wird zur Startseite. Die bisherige bleibt bei den Seiten.
import-unknown-block = Ein Block vom Typ { $kind } wurde ausgelassen.
import-bad-button = Der Knopf „{ $label }“ hat keinen brauchbaren Link und wurde ausgelassen.
import-plugin-off = Das Plugin dafür ist aus. Führe `clubroom plugin enable { $plugin }` aus und importiere noch einmal.
import-no-plugin = Kein Plugin dieses Programms nimmt solche Einträge.
import-tags-dropped = Die Schlagwörter wurden ausgelassen: Das Archiv enthält nur ihre Nummern, nicht ihre Namen.
