#set document(title: [$title$]$if(date)$$else$, date: none$endif$)
#set page(paper: "a4", margin: (x: 20mm, y: 18mm), numbering: "1")
#set text(size: 10pt, lang: "en", region: "gb")
#set par(justify: true)
$if(brief)$
$else$
#set heading(numbering: "1.1")

#align(center, block(inset: (y: 1.5em))[
  #text(size: 22pt, weight: "bold")[$title$]

  #text(size: 13pt)[$subtitle$]

  $author$

  $date$
])
$endif$
$for(include-before)$
$include-before$
$endfor$
$if(brief)$
#text(size: 16pt, weight: "bold")[$title$]
$endif$

$body$
