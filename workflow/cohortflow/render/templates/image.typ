// One table or figure, with a page cut to size for each of its sheets.
#import "exhibit.typ": house-style, sheets

#let exhibit = json(bytes(sys.inputs.data))
#set document(date: none)
#set page(width: auto, height: auto, margin: 16pt, fill: white)
#show: house-style

#sheets(exhibit).join(pagebreak())
