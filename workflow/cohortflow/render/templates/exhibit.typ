// Tables and figures, from the layouts of paginate.py. Their text arrives as strings, never markup.

#let ink = rgb("#1b1f24")
#let accent = rgb("#14476b")
#let quiet = rgb("#505a64")
#let shade = rgb("#f1f4f7")
#let hairline = 0.4pt + rgb("#8d98a3")
#let rule = 0.9pt + accent

#let house-style(body) = {
  // A line of text is 1em high and 1.15em from the next, as paginate.py reckons.
  set text(
    font: ("Source Sans Pro", "DejaVu Sans"),
    size: 8.5pt,
    fill: ink,
    lang: "en",
    ligatures: false,
    top-edge: 0.76em,
    bottom-edge: -0.24em,
  )
  set par(leading: 0.15em, spacing: 0.4em, linebreaks: "simple")
  body
}

#let bold = text.with(weight: 600)

#let title(exhibit, continued: false) = block(below: 6pt, sticky: true, {
  set par(leading: 0.2em)
  par(text(size: 10.5pt, {
    bold(fill: accent, exhibit.label + ". ")
    bold(exhibit.title)
    if continued { text(fill: quiet, " (continued)") }
  }))
  if exhibit.subtitle != "" { par(text(fill: quiet, exhibit.subtitle)) }
})

#let notes(exhibit, last: true) = block(above: 5pt, {
  set text(size: 7.5pt, fill: quiet)
  set par(leading: 0.2em, spacing: 0.45em)
  let lines = exhibit.notes
  if not last {
    // A footnote stands on every page, as its mark may.
    lines = lines.filter(note => note.starts-with(regex("[*†‡¹²³⁴-⁹]")))
    if lines != exhibit.notes { lines.push("See the notes at the end.") }
  }
  for note in (exhibit.legend, ..lines).filter(note => note != "") { par(note) }
})

#let header-cell(cell) = table.cell(
  x: cell.column + 1,
  y: cell.level,
  colspan: cell.columns,
  rowspan: cell.levels,
  align: bottom + if cell.spanning { center } else { right },
  inset: (x: 0.35em, bottom: if cell.spanning { 0pt } else { 0.35em }),
  if cell.spanning {
    block(width: 100%, inset: (bottom: 0.3em), stroke: (bottom: hairline), bold(cell.text))
  } else { bold(cell.text) },
)

#let body-row(row, columns) = {
  let label(body, ..options) = table.cell(
    align: left + bottom,
    inset: (left: (0.35 + row.indent) * 1em, bottom: 0.17em),
    ..options,
    body,
  )
  if row.cells == none {
    return (label(bold(fill: accent, row.text), colspan: columns),)
  }
  let cells = row.cells
  for j in row.italic { cells.at(j) = text(style: "italic", cells.at(j)) }
  if row.bold { (label(bold(row.text)), ..cells.map(bold)) } else { (label(row.text), ..cells) }
}

#let number-block(part) = {
  let depth = part.header.heights.len()
  let shaded = (false,) * depth + part.rows.map(row => row.shaded)
  if part.heading != "" { block(below: 0.45em, bold(fill: accent, part.heading)) }
  block(below: 1.3em, table(
    columns: part.widths.map(width => width * 1em),
    rows: (part.header.heights + part.heights).map(height => height * 1em),
    align: right + bottom,
    inset: (right: 0.35em, bottom: 0.17em, rest: 0pt),
    stroke: none,
    fill: (x, y) => if shaded.at(y) { shade },
    table.hline(y: 0, stroke: rule),
    table.hline(y: depth, stroke: 0.5pt + accent),
    table.cell(
      x: 0,
      y: 0,
      rowspan: depth,
      align: left + bottom,
      inset: (left: 0.35em, bottom: 0.35em),
      bold(part.header.stub),
    ),
    ..part.header.cells.map(header-cell),
    ..part.rows.map(row => body-row(row, part.widths.len())).join(),
    table.hline(y: shaded.len(), stroke: rule),
  ))
}

#let word-table(words) = {
  let (header, ..lines) = words.lines
  set text(size: 8.5pt)
  set par(leading: 0.2em, justify: false)
  set table.cell(breakable: false)
  // A line whose first cell is empty belongs to the one above, and shares its shading.
  let shaded = (true,)
  for line in lines { shaded.push(if line.first() == "" { shaded.last() } else { not shaded.last() }) }
  table(
    columns: words.widths.map(width => width * 1fr),
    align: (x, y) => (
      if words.right.at(x) { right } else { left } + if y == 0 { bottom } else { top }
    ),
    inset: (x: 0.6em, y: 0.3em),
    stroke: none,
    fill: (x, y) => if y > 0 and shaded.at(y) { shade },
    table.header(table.hline(stroke: rule), ..header.map(bold), table.hline(stroke: 0.5pt + accent)),
    ..lines.join(),
    table.hline(stroke: rule),
  )
}

// The blocks that an exhibit takes, each of which fits a page. The first begins with `above` and `mark`.
#let sheets(exhibit, above: none, mark: none) = {
  let bodies = if "svg" in exhibit {
    (image(bytes(exhibit.svg), format: "svg", width: 100%, alt: exhibit.alt),)
  } else if "words" in exhibit {
    (word-table(exhibit.words),)
  } else {
    exhibit.sheets.map(bands => {
      set text(size: exhibit.size * 1pt)
      stack(spacing: 1.3em, ..bands.map(band => grid(
        columns: (1fr,) * band.folds,
        column-gutter: 16pt,
        ..band.frames.map(frame => frame.map(number-block).join()),
      )))
    })
  }
  let long = "words" in exhibit and exhibit.words.lines.len() > 12 or exhibit.notes.join(default: "").len() > 4000
  bodies
    .enumerate()
    .map(((i, body)) => block(width: exhibit.width * 1pt, breakable: long, spacing: 26pt, {
      if i == 0 { above + mark }
      title(exhibit, continued: i > 0)
      body
      notes(exhibit, last: i == bodies.len() - 1)
    }))
}
