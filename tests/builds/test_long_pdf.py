"""A PDF that is set in parts is the PDF that is set whole, but for where its pages break."""

import re

from conftest import write
from pages import pdf_pages
from pypdf import PdfReader

from gmice_atlas.publishing.engines import typesetting

FRONT = '#set page(height: 9cm, numbering: "1")\n#set heading(numbering: "1.")\n#outline()\n#pagebreak()\n'
CHAPTER = '= Chapter {0}\n#lorem(60)\n\n#figure(table[x], caption: [Of {0}])\n\n#link("https://example.org")[web]\n\n'


def set_in_parts(tmp_path, monkeypatch, text):
    monkeypatch.setattr(typesetting, "LONGEST_PART", 250)
    return write(tmp_path / "report.pdf", typesetting.typeset(tmp_path, text.encode(), 0)["pdf"])


def test_numbers_contents_bookmarks_and_links_run_through_the_parts(tmp_path, monkeypatch):
    text = FRONT + "".join(map(CHAPTER.format, "ABCDEF"))
    path = set_in_parts(tmp_path, monkeypatch, text)
    assert len(typesetting._starts_of_parts(re.split(r"(?m)^(?== )", text)[1:])) == 3
    (contents, *_), reader = (pages := pdf_pages(path)), PdfReader(path)
    assert [page.split()[-1] for page in pages] == [str(number + 1) for number in range(len(pages))]
    assert re.findall(r"Table (\d): Of (\w)", " ".join(pages)) == list(zip("123456", "ABCDEF", strict=True))
    for number, (letter, bookmark) in enumerate(zip("ABCDEF", reader.outline, strict=True), 1):
        page = reader.get_destination_page_number(bookmark)
        assert f"{number}. Chapter {letter}" in pages[page]
        assert re.search(rf"Chapter {letter}[ .]+{page + 1}\b", contents)
    assert sum(len(page.get("/Annots", ())) for page in reader.pages[1:]) == 6


def test_a_reference_from_one_part_to_another_makes_it_be_set_whole(tmp_path, monkeypatch):
    text = FRONT + "".join(map(CHAPTER.format, "ABCDE")).replace("[Of A])", "[Of A]) <first>") + "= End\nSee @first.\n"
    assert re.search(r"See Table\s1", pdf_pages(set_in_parts(tmp_path, monkeypatch, text))[-1])
