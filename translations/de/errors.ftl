form-has-errors = Bitte prüfe die markierten Felder.
form-in-language = Übersetzung: { $language }
field-required = Das muss ausgefüllt sein.
field-too-long = Das ist zu lang: höchstens { $most } Zeichen.
field-not-a-choice = Wähle eins davon: { $choices }.
field-unknown-choice = Das steht nicht zur Auswahl.
field-not-a-number = Gib eine ganze Zahl von { $least } bis { $most } ein.
field-not-a-date = Gib ein Datum wie 2027-03-14 ein.
field-not-a-time = Gib eine Uhrzeit wie 19:30 ein.
field-not-a-date-time = Gib Datum und Uhrzeit wie 2027-03-14 19:30 ein.
field-not-an-address = Gib eine E-Mail-Adresse wie name@example.org ein.
field-not-a-zone = „{ $zone }“ ist keine Zeitzone. Nimm einen Namen wie Europe/Berlin.
field-not-a-url = Gib eine Webadresse wie https://club.example.org ein.
field-url-has-path = Die Seite kann nicht in einem Unterpfad liegen, weil ihre Links und Cookies an der Wurzel beginnen. Gib ihr einen eigenen Hostnamen wie https://club.example.org.
field-not-a-network = „{ $text }“ ist weder eine IP-Adresse noch ein Bereich wie 10.0.0.0/8.

upload-too-large = { $file } ist größer als { $most } MiB.
picture-heic = Das ist ein HEIC- oder AVIF-Bild, das die Seite nicht lesen kann. Speichere es zuerst als JPEG; auf dem iPhone unter Einstellungen → Kamera → Formate → Maximale Kompatibilität.
picture-unknown-type = Das ist kein JPEG-, PNG-, WebP- oder GIF-Bild.
picture-too-large = Das Bild hat zu viele Pixel (höchstens 64 Megapixel, bei manchen Formaten weniger). Schick eine kleinere Kopie.
picture-damaged = Das Bild ist beschädigt und lässt sich nicht lesen.

error-title = Das hat nicht geklappt
error-title-not-found = Seite nicht gefunden
error-title-forbidden = Nicht erlaubt
error-title-later = Bitte versuch es später noch einmal
error-to-events = Zu den Terminen
error-to-home = Startseite
error-not-found = Hier ist nichts. Vielleicht wurde es entfernt, oder es ist nur für Mitglieder.
error-sign-in-required = Bitte melde dich zuerst an.
error-forbidden = Dein Konto darf das nicht. Die Orga kann helfen.
error-internal = Bei uns ist etwas schiefgegangen. Es steht im Protokoll; bitte versuch es noch einmal.
error-throttled =
    Zu viele Versuche. Bitte warte { $minutes ->
        [one] eine Minute
       *[other] { $minutes } Minuten
    }.
error-csrf = Das Formular ist veraltet, oder Cookies sind ausgeschaltet. Geh zurück, kopiere deinen Text, lade die Seite neu und sende es noch einmal.
error-method = Diese Adresse ist das Ziel eines Knopfs oder eine Seite und lässt sich so nicht aufrufen.
error-too-large = Das war zu viel auf einmal. Ein Formular darf 1 MiB enthalten; Mitglieder dürfen Bilder bis 25 MiB und zusammen 100 MiB senden. Geh zurück und sende weniger.
error-bad-request = Die Seite konnte die Anfrage nicht lesen. Geh zurück und versuch es noch einmal.
error-busy = Die Seite ist gerade ausgelastet. Bitte versuch es gleich noch einmal.
error-database-busy = Die Datenbank ist durch andere Arbeit gesperrt, nichts wurde gespeichert. Bitte versuch es gleich noch einmal.
error-disk-full = Die Festplatte des Servers ist voll, nichts wurde gespeichert. Bitte sag dem Admin Bescheid.
error-too-many-files = Der Server hat zu viele Dateien und Verbindungen offen, nichts wurde gespeichert. Bitte versuch es gleich noch einmal.
error-storage = Der Server kann seine Festplatte gerade nicht nutzen; vielleicht ist sie voll. Nichts wurde gespeichert. Versuch es noch einmal oder sag dem Admin Bescheid.
error-not-set-up = Dieser Verein ist noch nicht eingerichtet. Wenn es deiner ist, öffne den Link, den „clubroom serve“ ausgegeben hat.
link-expired = Dieser Link wurde schon benutzt oder ist abgelaufen. Bitte lass dir einen neuen geben.
