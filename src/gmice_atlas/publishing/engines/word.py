"""Gives a Word document from either engine the page and the type of the PDF."""

import io
import re
import zipfile

# Word counts lengths in twentieths of a point, and type sizes in half points.
_A4 = (
    '<w:pgSz w:w="11906" w:h="16838"/>'
    '<w:pgMar w:top="1020" w:right="1134" w:bottom="1020" w:left="1134"'
    ' w:header="567" w:footer="567" w:gutter="0"/>'
)
_BODY = 20
_FONT = '<w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:cs="Times New Roman"/>'
_SIZES = {"Title": 32, "Heading1": 24, "Heading2": 24, "Heading3": 21, "Compact": 17, "Caption": 17}


def restyled(docx: bytes) -> bytes:
    """The document on A4, in smaller type."""
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(docx)) as old, zipfile.ZipFile(result, "w", zipfile.ZIP_DEFLATED) as new:
        for entry in old.infolist():
            change = {"word/styles.xml": _with_smaller_type, "word/document.xml": _on_a4}.get(entry.filename)
            new.writestr(entry, change(old.read(entry).decode()) if change else old.read(entry))
    return result.getvalue()


def _on_a4(document: str) -> str:
    return re.sub(r"<w:sectPr\s*/>|<w:sectPr>.*?</w:sectPr>", f"<w:sectPr>{_A4}</w:sectPr>", document, flags=re.DOTALL)


def _with_smaller_type(styles: str) -> str:
    def resized(match: re.Match[str]) -> str:
        if not (size := _SIZES.get(match[1])):
            return match[0]
        style = re.sub(r"<w:sz(Cs)? [^>]*/>", "", match[0])
        style = style if "</w:rPr>" in style else style.replace("</w:style>", "<w:rPr></w:rPr></w:style>")
        return style.replace("</w:rPr>", f'<w:sz w:val="{size}"/></w:rPr>')

    styles = re.sub(r"<w:rFonts [^>]*Theme[^>]*/>", _FONT, styles)
    # The usual margins of cells would break the numbers of a wide table.
    styles = re.sub(r'(<w:(?:left|right) w:w=")108"', r'\g<1>50"', styles)
    # The first size is the document's default.
    styles = re.sub(r'<w:sz w:val="\d+"', f'<w:sz w:val="{_BODY}"', styles, count=1)
    return re.sub(r'<w:style [^>]*w:styleId="(\w+)".*?</w:style>', resized, styles, flags=re.DOTALL)
