"""Loads reports in headless Chromium, and reads what became of them from the DOM.

Every text of a made-up election tries to run a script, or to fetch from a server that this test
runs on the loopback address. Two controls show that the test would notice if one succeeded.
"""

import json
import os
import re
import subprocess
import sys
import tempfile
import threading
from html.parser import HTMLParser
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

ALIQUOT = Path(__file__).resolve().parents[2] / "build" / "aliquot"
SCRIPT = "document.body.dataset.ran=1"
POLICY = re.compile(r"<meta http-equiv='Content-Security-Policy'[^>]*>")
ACTIVE_TAGS = {"script", "img", "iframe", "object", "embed", "link", "base", "form", "image", "use"}
INERT_ATTRIBUTES = {
    *("lang", "charset", "http-equiv", "content", "name", "class", "id", "scope"),
    *("aria-hidden", "data-label", "width", "height", "x2", "y1", "y2"),
}
MEASURE_PHONE = """<script>
document.body.style.width = "360px";
document.body.dataset.overflow = document.body.scrollWidth - document.body.clientWidth;
</script>"""


class Recorder(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.fetched.append(self.path)
        self.send_error(404)

    def log_message(self, *_):
        pass


class Dom(HTMLParser):
    """What the browser made of a page, and what it fetched."""

    def __init__(self, markup, fetched):
        super().__init__()
        self.fetched = fetched
        self.tags = []
        self.attributes = set()
        self.texts = set()
        self.feed(markup)

    def handle_starttag(self, tag, attrs):
        self.tags.append(tag)
        self.attributes.update(attrs)

    def handle_data(self, data):
        self.texts.add(data)

    def ran(self):
        return ("data-ran", "1") in self.attributes

    def is_inert(self):
        return not ACTIVE_TAGS.intersection(self.tags) and all(
            name in INERT_ATTRIBUTES or (name == "href" and value.startswith("#"))
            for name, value in self.attributes
        )


def load(page, folder, server):
    path = folder / "page.html"
    path.write_text(page, encoding="utf-8")
    server.fetched = []
    command = [
        *("chromium", "--headless", "--disable-gpu", "--no-first-run", "--no-proxy-server"),
        *("--disable-background-networking", "--disable-component-update"),
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        *(["--no-sandbox"] if os.geteuid() == 0 else []),
        f"--user-data-dir={folder / 'profile'}",
        *("--window-size=500,900", "--dump-dom", path.as_uri()),
    ]
    ran = subprocess.run(command, capture_output=True, encoding="utf-8", check=True, timeout=120)
    return Dom(ran.stdout, server.fetched)


def hostile_game(url):
    names = [
        f"<script>{SCRIPT}</script>",
        f"<img src={url}/image onerror={SCRIPT}>",
        f"'\"><svg onload={SCRIPT}>",
        f"</style><style>@import '{url}/style';</style>",
        f"</bdi></table><iframe src={url}/frame></iframe>",
        "&lt;b&gt; {} {0} <!-- ]]>",
        "W" * 150,
    ]
    ids = [f"{k}{name[:70]}" for k, name in enumerate(names)]
    return {
        "format": "aliquot-game",
        "version": 1,
        "description": f"Made up </title><script>{SCRIPT}</script>",
        "currency": "<img src=x onerror=alert(1)>",
        "budget": 700,
        "alternatives": [*ids, "control"],
        "names": dict(zip(ids, names, strict=True)) | {"control": "a\u202eb\u0000c"},
        "costs": dict.fromkeys(ids, 50),
        "agents": [{"name": f"voter {key}", "values": {key: 2, "control": 1}} for key in ids],
    }


def report_on(game, folder):
    path = folder / "<img src=x onerror=alert(1)>'.json"
    path.write_text(json.dumps(game))
    command = [ALIQUOT, "solve", path, "--report", "-"]
    return subprocess.run(command, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout


def checks(folder, server):
    """Yields each claim with whether it holds."""
    game = hostile_game(f"http://127.0.0.1:{server.server_port}")
    report = report_on(game, folder)
    unguarded, policies = POLICY.subn("", report)
    yield "the page has a policy", policies == 1

    *names, _ = game["names"].values()
    texts = [game["description"], game["currency"], *names, *game["alternatives"]]
    texts += [agent["name"] for agent in game["agents"]]
    for case, page in [("as written", report), ("without its policy", unguarded)]:
        dom = load(page, folder, server)
        for text in texts:
            yield f"{case}: {text!r} is text", text in dom.texts
        yield f"{case}: control codes are spelt out", r"a\u202eb\u0000c" in dom.texts
        yield f"{case}: every section is there", dom.tags.count("section") == 8
        yield f"{case}: no element or attribute is active", dom.is_inert()
        yield f"{case}: nothing runs", not dom.ran()
        yield f"{case}: nothing is fetched", not dom.fetched

    unescaped = "<main>" + "".join(f"<div>{name}</div>" for name in names[:5])
    dom = load(unguarded.replace("<main>", unescaped), folder, server)
    yield "control: unescaped names run", dom.ran() and not dom.is_inert()
    yield "control: unescaped names fetch", {"/image", "/style", "/frame"} <= set(dom.fetched)
    dom = load(report.replace("<main>", unescaped), folder, server)
    yield "the policy alone stops them", "script" in dom.tags and not dom.ran() and not dom.fetched

    dom = load(unguarded.replace("</body>", MEASURE_PHONE + "</body>"), folder, server)
    yield "the page fits a phone", ("data-overflow", "0") in dom.attributes


def main():
    with (
        tempfile.TemporaryDirectory() as folder,
        ThreadingHTTPServer(("127.0.0.1", 0), Recorder) as server,
    ):
        threading.Thread(target=server.serve_forever, daemon=True).start()
        results = list(checks(Path(folder), server))
        server.shutdown()
    failures = [f"failed: {claim}" for claim, holds in results if not holds]
    print(*failures, f"{len(results) - len(failures)} passed, {len(failures)} failed", sep="\n")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
