form-has-errors = Please check the marked fields.
form-in-language = Translation: { $language }
field-required = This must be filled in.
field-too-long = This is too long: at most { $most } characters.
field-not-a-choice = Choose one of: { $choices }.
field-unknown-choice = This is not one of the choices.
field-not-a-number = Enter a whole number from { $least } to { $most }.
field-not-a-date = Enter a date such as 2027-03-14.
field-not-a-time = Enter a time such as 19:30.
field-not-a-date-time = Enter a date and time such as 2027-03-14 19:30.
field-not-an-address = Enter an email address such as name@example.org.
field-not-a-zone = “{ $zone }” is not a time zone. Use a name such as Europe/Berlin.
field-not-a-url = Enter a web address such as https://club.example.org.
field-url-has-path = The site cannot live under a sub-path, because its links and cookies start at the root. Give it a host name of its own, such as https://club.example.org.
field-not-a-network = “{ $text }” is neither an IP address nor a range such as 10.0.0.0/8.

upload-too-large = { $file } is larger than { $most } MiB.
picture-heic = This is a HEIC or AVIF picture, which the site cannot read. Save it as JPEG first; on an iPhone, choose Settings → Camera → Formats → Most Compatible.
picture-unknown-type = This is not a JPEG, PNG, WebP or GIF picture.
picture-too-large = This picture has too many pixels (at most 64 megapixels, fewer for some formats). Send a smaller copy.
picture-damaged = This picture is damaged and cannot be read.

error-title = That did not work
error-title-not-found = Page not found
error-title-forbidden = Not allowed
error-title-later = Please try again later
error-to-events = See the events
error-to-home = Home
error-not-found = There is nothing here. It may have been removed, or it may be for members only.
error-sign-in-required = Please sign in first.
error-forbidden = Your account may not do this. An organizer can help.
error-internal = Something went wrong on our side. It is in the site's log; please try again.
error-throttled =
    Too many tries. Please wait { $minutes ->
        [one] a minute
       *[other] { $minutes } minutes
    }.
error-csrf = This form is out of date, or cookies are switched off. Go back, copy what you typed, reload the page and send it again.
error-method = This address is the target of a button or a page, and cannot be used this way.
error-too-large = That was too much at once. A form may hold 1 MiB; members may send pictures of 25 MiB each and 100 MiB together. Go back and send less.
error-bad-request = The site could not read this request. Go back and try again.
error-busy = The site is very busy. Please try again in a moment.
error-database-busy = The database is locked by other work, so nothing was saved. Please try again in a moment.
error-disk-full = The server's disk is full, so nothing was saved. Please tell the admin.
error-too-many-files = The server has too many files and connections open, so nothing was saved. Please try again in a moment.
error-storage = The server cannot use its disk just now; it may be full. Nothing was saved. Please try again, or tell the admin.
error-not-set-up = This club is not set up yet. If it is yours, open the link that “clubroom serve” printed.
link-expired = This link has been used or has expired. Please ask for a new one.
