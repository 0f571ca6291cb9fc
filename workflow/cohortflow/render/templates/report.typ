// The whole report. paginate.py knows the text area that these margins leave.
#import "exhibit.typ": accent, bold, hairline, house-style, quiet, sheets, word-table

#let report = json(bytes(sys.inputs.data))

#set document(title: report.title, author: report.publisher, date: none)
#set page(
  paper: if report.paper == "letter" { "us-letter" } else { "a4" },
  margin: (x: 50pt, top: 54pt, bottom: 62pt),
  footer: context {
    set text(size: 7.5pt, fill: quiet)
    block(width: 100%, stroke: (top: hairline), inset: (top: 5pt), grid(
      columns: (1fr, 30pt),
      report.title, align(right, counter(page).display()),
    ))
  },
)
#show: house-style

#show heading.where(level: 1): it => block(above: 28pt, below: 12pt, bold(
  size: 17pt,
  fill: accent,
  it.body,
))
// Exhibits are headings only to appear among the bookmarks; they set their own titles.
#show heading.where(level: 2): none
#let subheading(body) = block(above: 16pt, below: 7pt, sticky: true, bold(size: 11pt, body))

#let prose(paragraphs) = block(width: 440pt, spacing: 10pt, {
  set text(size: 10.5pt)
  set par(leading: 0.4em, spacing: 1em, linebreaks: "optimized")
  paragraphs.map(par).join()
})

#let entry(target, ..columns) = block(spacing: 5pt, breakable: false, context link(target, grid(
  columns: if columns.pos().len() == 2 { (auto, 1fr, 26pt) } else { (1fr, 26pt) },
  ..columns,
  align(right + bottom, str(locate(target).page())),
)))
#let leader = box(width: 1fr, inset: (left: 4pt), text(fill: quiet, repeat(gap: 2.5pt, ".")))

#let exhibit-list(name, exhibits) = if exhibits != () {
  subheading(name)
  set text(size: 9.5pt)
  context {
    let width = calc.max(..exhibits.map(each => measure(bold(each.label)).width)) + 10pt
    for each in exhibits {
      entry(label(each.name), box(width: width, bold(fill: accent, each.label)), each.title + leader)
    }
  }
}

#let sections(name, parts) = if parts != () {
  heading(name)
  for part in parts {
    if part.title != "" { subheading(part.title) }
    if part.paragraphs != () { prose(part.paragraphs) }
    if part.words != none {
      let long = part.words.lines.len() > 16 or part.words.lines.flatten().join().len() > 2000
      block(spacing: 10pt, breakable: long, word-table(part.words))
    }
  }
}

#let exhibits(name, all) = if all != () {
  pagebreak(weak: true)
  // Neighbours that lie the same way may share a page.
  let runs = ()
  for (i, each) in all.enumerate() {
    let mark = [#heading(level: 2, each.label + ". " + each.title)#metadata(none)#label(each.name)]
    let body = sheets(each, mark: mark, above: if i == 0 { heading(name) }).join()
    if runs != () and runs.last().turned == each.turned { runs.last().body += body } else {
      runs.push((turned: each.turned, body: body))
    }
  }
  for run in runs { page(flipped: run.turned, run.body) }
}

#page(footer: none, margin: 0pt, {
  block(width: 100%, height: 46%, fill: accent, inset: (x: 64pt, bottom: 44pt), align(bottom, {
    set text(fill: white)
    set par(leading: 0.2em)
    show regex("\d+–\d+"): box
    block(bold(size: if report.title.len() > 110 { 20pt } else { 28pt }, report.title))
    if report.subtitle != "" { block(above: 18pt, text(size: 14pt, report.subtitle)) }
  }))
  block(above: 0pt, width: 100%, height: 6pt, fill: rgb("#f0b64a"))
  block(inset: (x: 64pt, top: 36pt), text(size: 13pt, report.publisher))
  place(bottom, pad(x: 64pt, bottom: 56pt, text(
    size: 9pt,
    fill: quiet,
    "Computed and typeset with cohortflow",
  )))
})

#heading(outlined: false, bookmarked: true, "Contents")
#context for part in query(heading.where(level: 1, outlined: true)) {
  set text(size: 10.5pt)
  entry(part.location(), part.body + leader)
}
#exhibit-list("List of tables", report.tables)
#exhibit-list("List of figures", report.figures)
#pagebreak(weak: true)

#if report.summary != () {
  heading("Summary")
  prose(report.summary.map(phrases => phrases
    .map(((words, target)) => if target == "" { words } else {
      link(label(target), text(fill: accent, words))
    })
    .join()))
}
#prose((text(size: 9pt, fill: quiet, report.rounding),))
#sections("Assumptions in force", report.assumptions)
#exhibits("Tables", report.tables)
#exhibits("Figures", report.figures)
#sections("Agreement with the published figures", report.agreement)
