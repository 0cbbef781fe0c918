"""Someone who uses the web page in Chromium, on a desktop or on a phone."""

import os
import re
from pathlib import Path

from axe_playwright_python.sync_playwright import Axe

from pierwise_services.gateway.web.wording import wording
from tests.support import english_words

HOSTILE = "<img src=x onerror=alert(1)>&amp;"
PATIENCE_MS = 180_000
SCREENS = {
    "desktop": {"viewport": {"width": 1366, "height": 850}},
    "phone": {"viewport": {"width": 360, "height": 740}, "is_mobile": True, "has_touch": True},
}
_OF_THE_USER = {"onerror", "alert", "Leaflet"}
# The server is shared, so these lists have what other tests have named in English.
_NAMES_OF_OTHER_TESTS = (
    ":is([name=route], [name=stored_criteria]) option, #motions b, #spectra text, .leaflet-tooltip, "
    ":is(#urgent, #inspections, #schedules) tbody th, #urgent td:last-child, #revisions td, "
    "#todo a[href^='/ui/bridge?'], #changes a"
)


class Visitor:
    def __init__(self, browser, server, language="en", token=None, screen="desktop"):
        self.words, self.language, self.screen = wording(language), language, screen
        self.url, self.requests, self.faults = server.url, [], []
        context = browser.new_context(
            locale=language, timezone_id="Asia/Tokyo", ignore_https_errors=True, **SCREENS[screen]
        )
        self.page = page = context.new_page()
        page.on("request", lambda request: self.requests.append(request.url))
        page.on("pageerror", lambda error: self.faults.append(str(error)))
        page.on("dialog", lambda dialog: self.faults.append("A name ran as a script."))
        page.on(
            "console",
            lambda said: "Content Security" in said.text and self.faults.append(said.text),
        )
        page.goto(server.url)
        page.fill("[name=token]", token or server.token)
        self.press("Sign in")

    def go(self, path):
        self.page.goto(self.url + path)

    def button(self, words, within="body"):
        return self.page.locator(within).get_by_role("button", name=self.words(words), exact=True)

    def press(self, words, within="body"):
        """A button that leads to another page, or to the same one anew."""
        with self.page.expect_navigation(timeout=PATIENCE_MS):
            self.button(words, within).click()

    def is_refused(self, words, within="body"):
        """Presses a button whose form stays, and gives the refusal that it then shows."""
        self.button(words, within).click()
        return self.page.inner_text("form > .refusal")

    def link(self, words, within="main"):
        return self.page.locator(within).get_by_role("link", name=self.words(words), exact=True)

    def follow(self, words, within="main"):
        with self.page.expect_navigation():
            self.link(words, within).click()

    def open(self, words):
        """From the menu, which a phone keeps folded."""
        if self.screen == "phone":
            self.button("Menu").click()
        self.follow(words, "#menu")

    def upload(self, form, files):
        self.page.set_input_files(f"#{form} [name=files]", files)
        self.press("Upload", f"#{form}")

    def download(self, words):
        """A file that is slow to make leads to a page of its progress, from which this comes back."""
        here = self.page.url
        with self.page.expect_download(timeout=PATIENCE_MS) as download:
            self.link(words).first.click()
        saved = download.value.path()
        if self.page.url != here:
            self.page.goto(here)
        return saved

    def choose_motions(self, *ids):
        self.button("Choose none").click()
        for id in ids:
            self.page.check(f"[name=motions][value^='motions/{id}/']")

    def settled(self, part):
        """The text of a part that the server works out from the rest of its form."""
        return self.page.inner_text(f"{part}[aria-busy=false]", timeout=PATIENCE_MS)

    def wait_for(self, selector):
        self.page.wait_for_selector(selector, timeout=PATIENCE_MS)
        self.page.wait_for_load_state()

    def unfold_map(self, marker):
        if self.screen == "phone":
            self.page.click(".map-card summary")
        self.wait_for(f".map :is({marker})")

    def cells(self, table):
        self.wait_for(table)
        rows = self.page.locator(f"{table} tbody tr").all()
        return [[cell.strip() for cell in row.locator("th, td").all_inner_texts()] for row in rows]

    def shows(self, verdict):
        sign = {"pass": "✓", "review": "?", "fail": "✕", "not assessed": "–"}[verdict]
        return f"{sign} {self.words(verdict)}"

    def inspect(self, name):
        """What must hold of every screen. With PICTURES set to a folder, the screen is saved there."""
        page = self.page
        page.wait_for_load_state()
        page.wait_for_selector("[aria-busy=true]", state="detached", timeout=PATIENCE_MS)
        if folder := os.environ.get("PICTURES"):
            page.wait_for_load_state("networkidle")
            page.screenshot(
                path=Path(folder, f"{name}-{self.language}-{self.screen}.png"), full_page=True
            )
        found = Axe().run(page, options={"resultTypes": ["violations"]}).response["violations"]
        serious = [each for each in found if each["impact"] in ("serious", "critical")]
        assert [(each["id"], each["nodes"][0]["html"]) for each in serious] == []
        width = SCREENS[self.screen]["viewport"]["width"]
        assert page.evaluate("document.documentElement.scrollWidth") <= width
        assert (self.faults, page.locator("img[src=x]").count()) == ([], 0)
        assert [url for url in self.requests if not url.startswith((self.url, "data:"))] == []
        if self.language == "ja":
            of_others = " ".join(page.locator(_NAMES_OF_OTHER_TESTS).all_text_contents())
            allowed = _OF_THE_USER | set(re.findall("[A-Za-z]+", of_others))
            assert english_words(page) - allowed == set()
