// One table or figure, with a page cut to size for each of its sheets.
#import "exhibit.typ": house-style, sheets

#let exhibit = json(bytes(sys.inputs.data))
#set document(date: none)
// Typst breaks a table of words itself, for which a long one needs a page of fixed height.
#let long = "words" in exhibit and exhibit.words.lines.len() > 45
#set page(width: auto, height: if long { 750pt } else { auto }, margin: 16pt, fill: white)
#show: house-style

#sheets(exhibit).join(pagebreak())
