// The look of the PDF under both engines.
#let small-print(body) = block(above: 0.8em, text(size: 8.5pt, body))
#set text(font: ("Libertinus Serif", "DejaVu Sans"))
#set smartquote(enabled: false)
#show heading: set text(fill: rgb("#16324f"))
#show heading: set block(above: 1.5em, below: 0.9em)
#show heading.where(level: 1): set block(above: 2.4em)
#show figure: set block(above: 1.3em, below: 1.1em)
#show figure.caption: it => align(left, block(sticky: it.position == top, text(size: 9pt, it)))
#show figure.where(kind: table): set figure.caption(position: top)
#show figure.where(kind: table): set block(breakable: true)
#show figure.where(kind: "quarto-float-tbl"): set block(breakable: true)
#set table(inset: (x: 3pt, y: 3pt), stroke: (_, y) => (bottom: 0.3pt + luma(200)))
#set table.cell(breakable: false)
#show table: set text(size: 8pt, hyphenate: false)
#show table: set par(justify: false, leading: 0.45em)
#show table.cell.where(y: 0): strong
// A figure too tall for the page is scaled down to fit.
#show image: it => layout(page => {
  let height = measure(it, width: page.width).height
  if height > 150mm { scale(150mm / height * 100%, reflow: true, block(width: page.width, it)) } else { it }
})
// A unit stays on one line.
#show regex("cm/s²?"): box
#show <refs>: set text(size: 8.5pt)
// A word too long for its line or cell may break anywhere.
#show regex("[^\\s\\u{200b}]{40,}"): it => it.text.clusters().join(sym.zws)
