"""Writing rows as .ods and .xlsx, the way spreadsheet programs store them."""

from datetime import datetime, timedelta
from xml.sax.saxutils import escape, quoteattr
from zipfile import ZIP_DEFLATED, ZipFile

ODS_HEAD = (
    '<?xml version="1.0" encoding="UTF-8"?><office:document-content'
    + "".join(f' xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    + "><office:body><office:spreadsheet>"
)
ODS_FOOT = "</office:spreadsheet></office:body></office:document-content>"
OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'


def ods_cell(value):
    if value in ("", None):
        return "<table:table-cell/>"
    if isinstance(value, timedelta):
        seconds = int(value.total_seconds())
        stored = f'"time" office:time-value="PT{seconds // 3600}H{seconds // 60 % 60}M{seconds % 60}S"'
    elif isinstance(value, datetime):
        stored = f'"date" office:date-value="{value.isoformat()}"'
    elif isinstance(value, str):
        stored = '"string"'
    else:
        stored = f'"float" table:formula="of:=1*{value}" office:value="{value}"'
    shown = escape(value) if isinstance(value, str) else "###"
    return f"<table:table-cell office:value-type={stored}><text:p>{shown}</text:p></table:table-cell>"


def ods_row(row, repeated=1):
    """A row that is given as text is XML already."""
    if isinstance(row, str):
        return row
    cells = "".join(map(ods_cell, row)) + '<table:table-cell table:number-columns-repeated="16000"/>'
    return f'<table:table-row table:number-rows-repeated="{repeated}">{cells}</table:table-row>'


def write_ods(path, sheets):
    with ZipFile(path, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        with archive.open("content.xml", "w") as content:
            content.write(ODS_HEAD.encode())
            for name, rows in sheets.items():
                content.write(f"<table:table table:name={quoteattr(name)}>".encode())
                for row in rows:
                    content.write(ods_row(row).encode())
                content.write(b"</table:table>")
            content.write(ODS_FOOT.encode())
    return path


def xlsx_row(number, row, strings):
    if isinstance(row, str):
        return row
    cells = []
    for letter, value in zip("ABCDEFGHIJK", row, strict=False):
        value = value - datetime(1899, 12, 30) if isinstance(value, datetime) else value
        value = value / timedelta(days=1) if isinstance(value, timedelta) else value
        if value and isinstance(value, str):
            cells.append(f'<c r="{letter}{number}" t="s"><v>{strings.setdefault(value, len(strings))}</v></c>')
        elif value not in ("", None):
            cells.append(f'<c r="{letter}{number}"><f>1*{value}</f><v>{value}</v></c>')
    return f'<row r="{number}">{"".join(cells)}</row>'


def write_xlsx(path, sheets):
    strings, listed, related = {}, "", ""
    with ZipFile(path, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        for n, (name, rows) in enumerate(sheets.items(), 1):
            listed += f'<sheet name={quoteattr(name)} sheetId="{n}" r:id="rId{n}"/>'
            related += f'<Relationship Id="rId{n}" Type="{OFFICE}/worksheet" Target="worksheets/sheet{n}.xml"/>'
            data = "".join(xlsx_row(number, row, strings) for number, row in enumerate(rows, 1))
            archive.writestr(
                f"xl/worksheets/sheet{n}.xml", f"<worksheet {MAIN}><sheetData>{data}</sheetData></worksheet>"
            )
        archive.writestr("xl/workbook.xml", f'<workbook {MAIN} xmlns:r="{OFFICE}"><sheets>{listed}</sheets></workbook>')
        archive.writestr("xl/_rels/workbook.xml.rels", f"<Relationships>{related}</Relationships>")
        book = f'<Relationship Id="rId1" Type="{OFFICE}/officeDocument" Target="xl/workbook.xml"/>'
        archive.writestr("_rels/.rels", f"<Relationships>{book}</Relationships>")
        shared = "".join(f"<si><t>{escape(text)}</t></si>" for text in strings)
        archive.writestr("xl/sharedStrings.xml", f"<sst {MAIN}>{shared}</sst>")
    return path
