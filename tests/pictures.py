"""Takes the manual's pictures from a real server, a real browser and real reports."""

import io
import re
import subprocess
import tempfile
from pathlib import Path

from PIL import Image, ImageOps
from pypdf import PdfReader

from tests.browser import offline_chromium
from tests.services.page.visitor import Visitor
from tests.services.stack import Stack
from tests.support import ROOT
from tests.test_docs import follow_the_first_tutorial

IMAGES = ROOT / "docs/images"
HEADINGS = "Conclusion", "Drawings", "Worked checks"
GAP, BACKGROUND = 12, "#d5dbe3"


def save(name, *pictures):
    """Puts the pictures side by side."""
    framed = [ImageOps.expand(each.convert("RGB"), GAP, BACKGROUND) for each in pictures]
    sheet = Image.new("RGB", (sum(each.width for each in framed), framed[0].height))
    for place, each in enumerate(framed):
        sheet.paste(each, (place * each.width, 0))
    sheet.save(IMAGES / f"{name}.png", optimize=True)


def screen(visitor, path=None):
    if path:
        visitor.go(path)
    visitor.page.wait_for_load_state("networkidle")
    visitor.page.wait_for_timeout(500)  # The map's tiles fade in.
    return Image.open(io.BytesIO(visitor.page.screenshot()))


def printed(pdf, *headings):
    """The cover, and the first page after the contents that has each of the headings."""
    pages = list(enumerate((page.extract_text() for page in PdfReader(pdf).pages), 1))[2:]
    found = [
        next(i for i, text in pages if re.search(rf"\d\s*{each}\n", text)) for each in headings
    ]
    for number in map(str, [1, *found]):
        command = ["pdftoppm", "-png", "-r", "64", "-f", number, "-l", number, pdf]
        yield Image.open(io.BytesIO(subprocess.check_output(command)))


def of_the_demo(browser, server):
    desk = Visitor(browser, server)
    save("welcome", screen(desk))
    desk.press("Load the demo inventory")
    desk.wait_for("#urgent")
    desk.page.set_viewport_size({"width": 1400, "height": 1020})
    save("overview", screen(desk, "/ui"))
    save("bridge", screen(desk, "/ui/bridge?id=B02"))
    save("report", *printed(desk.download("Report (PDF)"), *HEADINGS))
    desk.go("/ui/structure?id=B01-P2")
    desk.page.fill("[name='.column.pipe.thickness_mm']", "44")
    desk.press("Try this change")
    desk.wait_for("#comparison")
    desk.page.evaluate("scrollTo(0, 0)")
    save("editor", screen(desk))
    desk.open("Run a trial")
    desk.settled("#spectra")
    save("trial", screen(desk))
    phone = Visitor(browser, server, "ja", screen="phone")
    save("phone", *(screen(phone, path) for path in ("/ui", "/ui/bridges", "/ui/bridge?id=B02")))


def main():
    with Stack() as stack, offline_chromium() as browser:
        of_the_demo(browser, stack.all_in_one().front)
    with tempfile.TemporaryDirectory() as folder:
        follow_the_first_tutorial(Path(folder))
        save("tutorial-report", *printed(Path(folder) / "results/report.pdf", *HEADINGS))


if __name__ == "__main__":
    main()
