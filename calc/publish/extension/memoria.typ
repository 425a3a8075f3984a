// The page design. It uses only the fonts built into Typst, so that every machine gives the same PDF.
#let ink = rgb("#1c2530")
#let accent = rgb("#1f4e79")
#let muted = rgb("#56616d")
#let hairline = rgb("#c5ccd4")
#let wash = rgb("#f3f5f7")
#let alarm = rgb("#9b1111")
#let tones = (pass: rgb("#1b6338"), fail: alarm, not_checked: rgb("#7a5200"), not_applicable: muted)
#let horizontalrule = line(length: 100%, stroke: 0.4pt + hairline)
#let divider() = horizontalrule

// NO CUMPLE is the only reversed text in the document, so it stands out in grey print too.
#let m-verdict(kind, body) = {
  let (fill, stroke, colour) = (
    pass: (none, 0.5pt + tones.pass, tones.pass),
    fail: (alarm, 0.9pt + alarm, white),
    not_checked: (rgb("#f5d27a"), 0.9pt + black, black),
    not_applicable: (none, 0.4pt + hairline, muted),
  ).at(kind)
  box(fill: fill, stroke: stroke, radius: 1.5pt, inset: (x: 3.5pt), outset: (y: 2.4pt),
    text(size: 0.84em, weight: "bold", tracking: 0.3pt, fill: colour, body))
}

#let m-clause(body) = [#h(1fr) #box(inset: (left: 8pt), text(size: 8pt, fill: muted, body))]
#let m-detail(body) = linebreak() + text(size: 0.87em, fill: muted, body)
#let m-page-of(target) = context link(target, str(counter(page).at(target).first()))
#let in-contents = state("in-contents", false)
#let m-unlisted(body) = context if not in-contents.get() { body }
#let m-intro(body) = block(width: 100%, sticky: true, body)
#let m-results(body) = block(above: 0.7em, inset: (left: 6mm), { set par(justify: false); body })
#let m-lead(body) = block(width: 100%, sticky: true, below: 0.7em, { set par(justify: false); body })
#let m-note(body) = block(above: 0.7em, below: 0.7em, inset: (left: 6mm), text(size: 9.3pt, fill: muted, body))

// Kept on one page, unless it is too tall for that to be reasonable. Measuring lays it out twice.
#let together(body, limit, height) = {
  let placed(tall) = {
    if tall { block(height: 24mm, breakable: false, below: 0pt); v(-24mm) } // never a lone first row
    block(width: 100%, breakable: tall, above: 0pt, body)
  }
  if height != none { placed(height > limit) } else {
    layout(room => placed(measure(body, width: room.width).height > limit))
  }
}

#let m-step(body) = block(width: 100%, breakable: false, above: 1.3em, below: 1.3em, body)
#let m-outcome(body) = block(width: 100%, above: 0.8em, {
  show box: it => h(5pt) + it
  align(right, text(size: 10pt, body))
})
#let m-check(kind, body) = block(
  width: 100%, breakable: false, above: 1.2em, below: 1.3em, inset: (x: 8pt, y: 8pt),
  fill: if kind == "fail" { rgb("#fbeeee") } else { wash },
  stroke: if kind == "fail" { (left: 3.5pt + alarm, rest: 0.9pt + alarm) } else { (left: 2pt + tones.at(kind)) },
  body,
)
#let m-subhead(body) = block(sticky: true, above: 1.5em, below: 0.85em, text(weight: "bold", fill: accent, body))
#let m-element-name(body) = block(
  width: 100%, sticky: true, above: 1.9em, below: 0.95em, inset: (bottom: 4pt), stroke: (bottom: 0.4pt + hairline),
  text(size: 11pt, weight: "bold", fill: accent, body),
)
#let m-data(body, height: none) = block(width: 100%, above: 1.2em, below: 1.3em, together(body, 45mm, height))
#let m-omissions(body) = block(above: 1.1em, text(size: 9.3pt, body))
// Whole on one page, unless it might not fit on one.
#let unbroken(body, ..style) = layout(room => block(
  width: 100%, breakable: measure(body, width: room.width).height > 140mm, ..style, body,
))
#let m-notice(body) = unbroken(fill: wash, stroke: (left: 2pt + muted), inset: 8pt, text(size: 10pt, body))
#let m-landscape(body) = page(flipped: true, body)
#let m-abreast(widths, ..cells) = grid(columns: widths, column-gutter: 5mm, ..cells)
#let m-work(body) = block({
  show parbreak: none
  par(hanging-indent: 6mm, justify: false, body)
})
#let m-overall(kind, body) = block(
  width: 100%, sticky: true, inset: 9pt, fill: wash, stroke: (left: 3pt + tones.at(kind)),
  { show box: it => h(1fr) + it; set par(justify: false); body },
)
#let m-signature(body) = block(width: 100%, breakable: false, above: 2.4em, inset: (left: 50%), {
  set par(justify: false)
  body
})
#let m-signer(body) = block(width: 100%, above: 24mm, stroke: (top: 0.5pt + ink), inset: (top: 6pt), body)

#let m-picture(body) = block(width: 100%, align(center, body))
#let m-fig-float(body) = block(width: 100%, breakable: false, above: 1.4em, below: 1.5em, body)
#let m-fig-floats(body) = block(width: 100%, above: 1.4em, below: 1.5em, unbroken(body))
#let m-fig-caption(body) = block(width: 100%, above: 0.8em, align(center, text(size: 9.3pt, body)))
#let m-tbl-float(body, height: none) = block(width: 100%, above: 1.4em, below: 1.5em, together(body, 70mm, height))
#let m-tbl-caption(body) = block(sticky: true, below: 0.7em, text(size: 9.3pt, body))
#let m-eq-float(number, body) = grid(columns: (1fr, auto), align: horizon, body, [(#number)])
#let m-table(shrink, width, indented, body) = block(width: width * 100%, stroke: (bottom: 0.7pt + accent), {
  set text(size: 9.2pt * shrink, number-width: "tabular")
  set par(justify: false, leading: 0.5em)
  set table(
    inset: (x, _) => (left: (if x in indented { 12pt } else { 5.5pt }) * shrink, right: 5.5pt * shrink, y: 4.2pt),
    fill: (_, y) => if y == 0 { rgb("#eef2f6") },
    stroke: (_, y) => (top: if y == 0 { 0.7pt + accent } else { 0.3pt + hairline }),
  )
  set table.hline(stroke: 0.4pt + accent)
  set table.cell(breakable: false)
  show table.cell.where(y: 0): set text(weight: "bold")
  body
})

// Our own lines are broken to fit. An author's, or one with no place to break, shrinks if it is too wide.
#let fitted(equation) = layout(room => {
  let width = measure(equation).width
  if width <= room.width { equation } else {
    scale(room.width / width * 100%, reflow: true, origin: left, box(width: width, equation))
  }
})

// Measuring lays an equation out twice. One known to fit says so in a setting that nothing else uses.
#let equation-block = (width: 100%, above: 0.8em, below: 0.8em, inset: (left: 6mm))
#let known-to-fit = start + top
#let m-fits(body) = { set math.equation(number-align: known-to-fit); body }

#let cover-page(kind, title, subtitle, cover, remarks) = page(header: none, footer: none, {
  set par(justify: false)
  set text(hyphenate: false)
  v(42mm)
  if kind != title { text(size: 12pt, tracking: 2pt, fill: muted, upper(kind)) }
  block(above: 7mm, below: 7mm, text(size: 28pt, weight: "bold", fill: accent, par(leading: 0.45em, title)))
  line(length: 100%, stroke: 1.2pt + accent)
  block(above: 6mm, text(size: 14pt, fill: muted, subtitle))
  v(1fr)
  grid(
    columns: (42mm, 1fr), inset: (y: 7pt), align: horizon, stroke: (bottom: 0.3pt + hairline),
    ..cover.map(((name, value)) => (
      text(size: 8.5pt, tracking: 0.6pt, fill: muted, upper(name)), text(size: 12pt, value),
    )).flatten(),
  )
  v(10mm)
  remarks
  v(14mm)
})

#let memoria(
  language: "es", kind: "", title: "", subtitle: "", work: "", author: "", mark: "", cover: (), remarks: [],
  contents: "", depth: 3, page-of: "", body,
) = {
  set document(title: title, author: if author == "" { () } else { author })
  set text(font: "Libertinus Serif", size: 10.5pt, lang: language, fill: ink)
  set par(justify: true, leading: 0.62em, spacing: 1em)
  set page(
    paper: "a4", margin: (left: 25mm, right: 20mm, top: 27mm, bottom: 23mm),
    header: block(width: 100%, stroke: (bottom: 0.4pt + hairline), inset: (bottom: 5pt), {
      set text(size: 8.5pt, fill: muted)
      set par(justify: false)
      grid(columns: (1fr, 1fr), column-gutter: 6mm, align: (left + bottom, right + bottom), work, title)
    }),
    footer: context {
      let (here, last) = (counter(page).get().first(), counter(page).final().first())
      set text(size: 8.5pt, fill: muted)
      set par(justify: false)
      grid(
        columns: (1fr, auto, 1fr), column-gutter: 4mm, align: (left, center, right),
        author, mark, page-of.replace("{n}", str(here)).replace("{m}", str(last)),
      )
    },
  )
  show heading: it => block(above: if it.level == 1 { 2em } else { 1.7em }, below: 0.95em, sticky: true, {
    set par(justify: false)
    set text(size: (15pt, 12.5pt, 11pt).at(it.level - 1, default: 10.5pt), fill: accent, hyphenate: false)
    if it.numbering == none { it.body } else {
      grid(columns: 2, column-gutter: 0.7em, counter(heading).display(it.numbering), it.body)
    }
  })
  show math.equation.where(block: true): set align(left)
  show math.equation.where(block: true, number-align: known-to-fit): set block(..equation-block)
  show math.equation.where(block: true, number-align: end + horizon): it => block(..equation-block, fitted(it))
  show math.equation: set text(size: 0.97em)
  show math.equation.where(block: true): set par(leading: 0.8em)
  show regex("(k[Npg]|[Nt]|m²)/[cm]?m[²³]?\\b"): box // a line would break at the slash
  show raw.where(block: true): it => block(width: 100%, fill: wash, inset: 7pt, it)
  show terms.item: it => block[*#it.term* #block(above: 0.6em, inset: (left: 6mm), it.description)]
  set list(indent: 3mm)
  set enum(indent: 3mm)
  show outline.entry.where(level: 1): set block(above: 1.2em)
  show outline.entry.where(level: 1): set text(weight: "bold")
  set outline.entry(fill: text(weight: "regular", fill: muted, repeat(gap: 0.25em)[.]))

  cover-page(kind, title, subtitle, cover, remarks)
  if depth > 0 {
    in-contents.update(true)
    outline(title: contents, depth: depth)
    in-contents.update(false)
    pagebreak()
  }
  body
}
