"""The smallest table in each format that SurgSched reads but does not write."""

import io
import struct
import zipfile

CELL = "patient"
_ODF = "urn:oasis:names:tc:opendocument:xmlns"


def one_cell_files() -> dict[str, bytes]:
    """By suffix. Each holds `CELL`."""
    page = f"<html><table><tr><td>{CELL}</td></tr></table></html>"
    return {".xls": _xls(), ".ods": _ods(), ".html": page.encode()}


def _xls() -> bytes:
    """Bare records, as Excel 2 wrote them: the beginning, one text cell and the end."""
    cell = struct.pack("<HH3xB", 0, 0, len(CELL)) + CELL.encode()
    records = (0x09, struct.pack("<HH", 2, 0x10)), (0x04, cell), (0x0A, b"")
    return b"".join(struct.pack("<HH", kind, len(data)) + data for kind, data in records)


def _ods() -> bytes:
    spaces = " ".join(f'xmlns:{name}="{_ODF}:{name}:1.0"' for name in ("office", "table", "text"))
    content = (
        f"<office:document-content {spaces}><office:body><office:spreadsheet>"
        '<table:table table:name="List"><table:table-row>'
        f'<table:table-cell office:value-type="string"><text:p>{CELL}</text:p></table:table-cell>'
        "</table:table-row></table:table>"
        "</office:spreadsheet></office:body></office:document-content>"
    )
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("content.xml", content)
    return data.getvalue()
