"""Reading built pages in tests."""

from functools import cache
from html.parser import HTMLParser

from pypdfium2 import PdfDocument


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.parts = [], []
        self.feed(path.read_text("utf-8"))
        self.text = " ".join("".join(self.parts).split())

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.parts.append(data)

    def values(self, *names):
        return [attributes[name] for _, attributes in self.tags for name in names if name in attributes]


def pdf_pages(path):
    return list(_pages_of(path.read_bytes()))


@cache
def _pages_of(pdf):
    with PdfDocument(pdf) as document:
        # U+FFFE stands for a hyphen at the end of a line.
        return [" ".join(page.get_textpage().get_text_range().replace("\ufffe", "").split()) for page in document]


def pdf_text(path):
    return " ".join(pdf_pages(path))


def cells(page, relation):
    """Of its row in the explorer, on a page in the browser."""
    return page.locator(f'#readout tr:has(input[value="{relation}"]) td')


def drawn(page):
    return page.evaluate("plot.data.map(trace => trace.meta)")


def follow(link):
    """Clicks it and waits for the next page to load. A bare click returns while the old page is still leaving."""
    with link.page.expect_navigation():
        link.click()
