// Lays out the content model as A4 pages. The report comes as JSON, so its strings are never markup.
#let report = json(bytes(sys.inputs.report))
#let cover = report.cover
#let is-japanese = report.language == "ja"

#let ink = rgb("#1f2937")
#let soft = rgb("#4b5563")
#let accent = rgb("#123f63")
#let wash = rgb("#f1f4f7")
#let rule = 0.4pt + rgb("#cfd4dc")
#let verdict-colours = (
  pass: (rgb("#dcfce7"), rgb("#14532d")),
  review: (rgb("#fef3c7"), rgb("#713f12")),
  fail: (rgb("#fee2e2"), rgb("#7f1d1d")),
  error: (rgb("#e5e7eb"), rgb("#111827")),
  not_assessed: (rgb("#e5e7eb"), rgb("#111827")),
)
#let small = 7.4pt
#let text-width = 174mm
// A row of pictures that is so many pixels wide fills the page.
#let page-pixels = 760
#let most-rows = 1000
#let tables-kept-whole = ("inputs", "worst", "modes", "foundations", "buckling", "cracking", "fragility")
#let band-lines = 56

#set document(title: cover.title, description: cover.heading)
#set text(font: ("DejaVu Sans", "IPAexGothic"), size: 8.6pt, fill: ink, lang: report.language)
#set par(leading: if is-japanese { 0.8em } else { 0.68em }, spacing: 1.1em)
#set list(indent: 2pt, spacing: 0.8em)
#show math.equation: set text(font: "New Computer Modern Math", size: 9.4pt)
// The Japanese font has no bold, so its strokes are thickened.
#let bold(body, fill: ink) = {
  show regex("[\u{3000}-\u{9fff}\u{ff00}-\u{ffef}]+"): set text(stroke: 0.025em + fill)
  text(weight: "bold", fill: fill, body)
}

// A long name with no spaces may be broken anywhere, so that it stays within its cell.
#let long-word = regex("[!-~]{30,}")
#let plain(words) = if words.len() < 30 or not words.contains(long-word) { words } else {
  show long-word: it => it.text.clusters().chunks(4).map(array.join).join(box())
  words
}

#let badge(words, verdict) = {
  let (back, front) = verdict-colours.at(verdict)
  box(fill: back, radius: 2pt, inset: (x: 3pt), outset: (y: 2.2pt), bold(words, fill: front))
}

#let span((words, style, anchor)) = {
  if anchor != "" { link(label(anchor), text(fill: rgb("#075985"), plain(words))) }
  else if style == "" { plain(words) }
  else if style == "break" { linebreak() }
  else if style == "strong" { bold(words) }
  else if style == "soft" { text(fill: soft, plain(words)) }
  else if style == "over" { bold(words, fill: rgb("#991b1b")) }
  else if style == "code" { text(font: "DejaVu Sans Mono", size: 0.9em, fill: soft, words.split("_").join([\_] + box())) }
  else { badge(words, style) }
}

#let spans(value) = if type(value) == str { plain(value) } else { value.map(span).join() }

#let note(body, leads: false) = block(sticky: leads, above: 0.9em, below: 0.9em, text(size: small, fill: soft, body))

#let notice(body) = block(
  width: 100%, inset: (x: 9pt, y: 7pt), fill: rgb("#fffbeb"), stroke: (left: 2.5pt + rgb("#b45309")), body,
)

#let formula(node) = {
  let (kind, ..items) = node
  if kind == "number" { math.upright(items.first()) }
  else if kind == "word" { math.upright(items.first()) }
  else if kind == "sign" {
    let sign = items.first()
    if sign == " " { math.thin } else if sign == "," { $,$ } else { math.class(if sign == "=" { "relation" } else { "binary" }, sign) }
  }
  else if kind == "symbol" {
    let (letter, below) = items
    let base = math.italic(symbol(letter))
    if below == "" { base } else { math.attach(base, b: math.upright(below)) }
  }
  else {
    let inner = items.map(formula)
    if kind == "row" { inner.join() }
    else if kind == "fraction" { math.frac(..inner) }
    else if kind == "power" { math.attach(inner.first(), t: inner.last()) }
    else if kind == "root" { math.sqrt(..inner) }
    else { $lr((#inner.first()))$ }
  }
}

#let equation(node) = math.equation(math.display(formula(node)))

#let data-table(given) = {
  set text(size: small)
  set par(leading: 0.55em)
  if given.shows_caption { block(sticky: true, above: 1.9em, below: 0.7em, bold(given.caption)) }
  block(breakable: given.rows.len() > 12 or given.name not in tables-kept-whole, table(
    columns: given.columns.map(((_, share, _)) => share * 1fr),
    align: (x, y) => (if given.columns.at(x).last() { right } else { left }) + if y == 0 { bottom } else { top },
    stroke: (_, y) => (bottom: rule),
    fill: (_, y) => if y == 0 { wash },
    inset: (x, _) => (y: 4.2pt, right: 3.5pt, left: if x > 0 and given.columns.at(x - 1).last() and not given.columns.at(x).last() { 9pt } else { 3.5pt }),
    table.header(..given.columns.map(((title, ..)) => text(fill: accent, plain(title)))),
    ..given.rows.slice(0, calc.min(given.rows.len(), most-rows))
      .map(row => row.map(cell => table.cell(breakable: false, spans(cell)))).flatten(),
  ))
  if given.rows.len() > most-rows { notice(report.rows_left_out) }
}

#let fact-rows(facts) = facts.map(((words, value, depth)) => {
  let indent = pad.with(left: depth * 7pt)
  if value == none { table.cell(colspan: 2, indent(bold(words))) }
  else { (indent(text(fill: soft, plain(words))), plain(value)) }
}).flatten()

#let group((title, facts)) = block(breakable: facts.len() > 40, above: 0pt, below: 10pt, table(
  columns: (3fr, 2fr), align: (left, right), stroke: (_, y) => (bottom: rule), inset: (x: 3.5pt, y: 3.4pt),
  table.header(table.cell(colspan: 2, fill: wash, bold(plain(title), fill: accent))),
  ..fact-rows(facts),
))

// Groups run down two columns, in bands that are short enough to leave little of a page empty.
#let groups(given) = {
  set text(size: small)
  set par(leading: 0.5em)
  let lines(listed) = listed.map(each => each.last().len() + 2).sum(default: 0)
  let bands = ((),)
  for each in given.groups {
    if bands.last().len() > 1 and lines(bands.last() + (each,)) > band-lines { bands.push(()) }
    bands.last().push(each)
  }
  for band in bands {
    let taller(split) = calc.max(lines(band.slice(0, split)), lines(band.slice(split)))
    let split = range(band.len(), 0, step: -1).sorted(key: taller).at(0, default: 0)
    let sides = (band.slice(0, split), band.slice(split)).map(side => side.map(group).join())
    block(breakable: taller(split) > 44, below: 10pt, grid(columns: (1fr, 1fr), column-gutter: 14pt, ..sides))
  }
}

#let pictures(given) = block(breakable: false, width: 100%, above: 1.4em, below: 1.6em, {
  let rows = ((),)
  for picture in given.pictures {
    let used = rows.last().map(each => each.at(2)).sum(default: 0)
    if used > 0 and used + picture.at(2) > 1.08 * page-pixels { rows.push(()) }
    rows.last().push(picture)
  }
  set align(center)
  for row in rows {
    let pixel = text-width / calc.max(page-pixels, row.map(each => each.at(2)).sum())
    pixel = calc.min(pixel, 200mm / calc.max(..row.map(array.last)))
    block(spacing: 4pt, grid(columns: row.len(), ..row.map(((title, svg, width, _)) => {
      image(bytes(svg), format: "svg", width: width * pixel, alt: title)
    })))
  }
  block(above: 6pt, text(size: small, fill: soft, plain(given.caption)))
})

#let cells-of(value) = {
  let (meaning, node, number, unit) = value
  (text(fill: soft, meaning), equation(node), number, text(fill: soft, unit))
}

#let value-table(columns, cells) = table(
  columns: columns, inset: (x: 3pt, y: 3pt), stroke: (_, y) => (top: 0.3pt + rgb("#e3e6eb")),
  align: (x, _) => horizon + if calc.rem(x, 4) == 2 { right } else { left },
  ..cells.map(table.cell.with(breakable: false)),
)

#let working(given) = block(breakable: given.derived.len() > 2, width: 100%, above: 1.5em, {
  set text(size: 7pt)
  set par(leading: 0.5em)
  set block(spacing: 0pt, width: 100%)
  block(sticky: true, fill: wash, stroke: (top: 0.8pt + accent), inset: 5pt, grid(
    columns: (1fr, 1fr), align: (left + horizon, right + horizon), column-gutter: 8pt,
    text(size: 8.2pt, bold(plain(given.title), fill: accent)), text(fill: soft, plain(given.case)),
  ))
  if given.formula != none {
    show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
    block(sticky: true, inset: 7pt, align(center, equation(given.formula)))
    // The given values run down two columns.
    let half = calc.ceil(given.given.len() / 2)
    let pairs = range(half).map(i => (given.given.at(i), given.given.at(half + i, default: none)))
    block(breakable: false, value-table(
      (1fr, 7mm, 14mm, 13mm) * 2,
      pairs.map(pair => pair.map(each => if each == none { ([],) * 4 } else { cells-of(each) })).flatten(),
    ))
    if given.derived != () { value-table((53mm, 1fr, 14mm, 13mm), given.derived.map(cells-of).flatten()) }
  }
  block(breakable: false, {
    block(fill: wash, inset: 6pt, grid(
      columns: (1fr,) * (given.results.len() - 1) + (42mm,), row-gutter: 6pt,
      ..given.results.map(((words, _)) => text(fill: soft, words)),
      ..given.results.map(((_, value)) => text(size: 8.2pt, if type(value) == str { bold(value) } else { spans(value) })),
    ))
    block(inset: 5pt, text(fill: soft, given.notes.map(plain).join(linebreak())))
  })
})

#let structures = report.chapters.last().blocks.filter(each => each.at("verdict", default: none) != none)

#show heading: it => {
  let (size, above) = ((14pt, 2.4em), (10.6pt, 2em), (9.2pt, 1.9em), (8.6pt, 1.8em)).at(it.level - 1)
  set text(size: size)
  block(sticky: true, above: above, below: 1em, width: 100%, {
    text(weight: "regular", fill: soft, counter(heading).display("1.1"))
    h(0.7em)
    bold(it.body, fill: accent)
    if it.supplement != [] { h(1fr) + text(size: 9pt, it.supplement) }
    if it.level == 1 { block(above: 6pt, line(length: 100%, stroke: 1pt + accent)) }
  })
}
#set heading(numbering: "1.1", supplement: [])

#let render(given, level: 1, is-first: false) = {
  let kind = given.kind
  if kind == "section" {
    let verdict = if given.verdict == none { [] } else { span(given.verdict) }
    if structures != () and (given.anchor == "structures" or given.verdict != none and given.anchor != structures.first().anchor) {
      pagebreak(weak: true)
    }
    [#heading(level: level, supplement: verdict, plain(given.title))#label(given.anchor)]
    given.blocks.enumerate().map(((i, each)) => render(each, level: level + 1, is-first: i == 0)).join()
  }
  else if kind == "paragraph" {
    if given.style == "note" { note(spans(given.text), leads: is-first) }
    else if given.style == "lead" { par(text(size: 10.6pt, bold(spans(given.text)))) }
    else { par(spans(given.text)) }
  }
  else if kind == "notice" { notice(spans(given.text)) }
  else if kind == "bullets" { list(..given.items.map(spans)) }
  else if kind == "table" { data-table(given) }
  else if kind == "facts" { groups(given) }
  else if kind == "figure" { pictures(given) }
  else { working(given) }
}

#let shortened(words, most) = {
  let letters = words.clusters()
  if letters.len() > most { letters.slice(0, most).join() + "…" } else { words }
}

#let one-line(body) = block(height: 0.8em, outset: (y: 0.3em), clip: true, align(top, body))

// The header names the chapter or the structure that the page begins in.
#let running-header = context {
  let is-named = each => each.level == 1 or each.supplement != []
  let next = query(selector(heading).after(here())).at(0, default: none)
  let starts-here = next != none and is-named(next) and next.location().page() == here().page() and next.location().position().y < 32mm
  let place = if starts-here { next } else { query(selector(heading).before(here())).rev().find(is-named) }
  set text(size: 7pt, fill: soft)
  block(width: 100%, stroke: (bottom: rule), inset: (bottom: 5pt), grid(
    columns: (3fr, 2fr), align: (left + bottom, right + bottom), column-gutter: 8pt,
    one-line(cover.title), if place != none { one-line(place.body) },
  ))
}

#set page(paper: "a4", margin: (x: 18mm, top: 24mm, bottom: 20mm), footer: context {
  set text(size: 7pt, fill: soft)
  grid(columns: (1fr, auto), column-gutter: 8pt, cover.heading + if cover.notice != "" { " · " + shortened(cover.notice, 90) }, counter(page).display("1 / 1", both: true))
})

#{
  v(14mm)
  line(length: 100%, stroke: 4pt + accent)
  v(6mm)
  text(size: 12pt, fill: soft, cover.heading)
  block(above: 7mm, text(size: if cover.title.len() > 90 { 15pt } else { 22pt }, bold(plain(cover.title), fill: accent)))
  if cover.subtitle != "" { block(above: 6mm, text(size: 12pt, fill: soft, plain(cover.subtitle))) }
  v(7mm)
  if cover.notice != "" { notice(text(size: 9.5pt, cover.notice)) + v(4mm) }
  for caution in cover.cautions { notice(text(size: 10.5pt, bold(caution, fill: verdict-colours.fail.at(1)))) + v(3mm) }
  stack(dir: ltr, spacing: 7pt, ..cover.tally.counts.map(((count, (words, verdict, _))) => {
    let (back, front) = verdict-colours.at(verdict)
    box(fill: back, radius: 3pt, inset: (x: 9pt, y: 9pt), if count == "" { text(size: 13pt, bold(words, fill: front)) } else {
      stack(spacing: 7pt, text(size: 17pt, bold(count, fill: front)), text(fill: front, words))
    })
  }))
  v(1fr)
  table(columns: (36mm, 1fr), stroke: (_, y) => (bottom: rule), inset: (x: 0pt, y: 6pt), ..fact-rows(cover.facts))
  v(12mm)
  table(
    columns: (36mm, 3fr, 2fr, 3fr), rows: (auto, 16mm), align: horizon, inset: 6pt, stroke: 0.5pt + rgb("#8b94a3"),
    fill: (x, y) => if x == 0 or y == 0 { wash },
    table.header(..cover.signing_headings.map(bold.with(fill: accent))),
    ..cover.signers.map(signer => (signer, [], [], [])).flatten(),
  )
}

#set page(header: running-header)
#block(below: 1.6em, text(size: 14pt, bold(report.contents_title, fill: accent)))
#show outline.entry.where(level: 1): it => block(above: 1.4em, bold(it))
#set outline.entry(fill: text(fill: soft, repeat(gap: 0.3em)[.]))
#outline(title: none, depth: report.contents_depth)
#pagebreak()

#report.chapters.map(render).join()
