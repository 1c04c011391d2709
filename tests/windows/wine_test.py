"""Runs the Windows program under wine, and compares it with the Linux one."""
import json
import math
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
LINUX = [str(ROOT / "build/stormgraph")]
WINDOWS = [str(ROOT / "tests/windows/wine.sh"), str(ROOT / "build/windows/stormgraph.exe")]
AWKWARD = "Étude du bassin 雨"


class UnderWine(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.folder)
        shutil.copytree(ROOT / "scenarios", self.folder / "scenarios")

    def call(self, program: list[str], *words: str, status: int = 0) -> subprocess.CompletedProcess[bytes]:
        result = subprocess.run([*program, *words], cwd=self.folder, capture_output=True, timeout=300)
        self.assertEqual(result.returncode, status, result.stderr.decode())
        return result

    def results(self, program: list[str], *words: str) -> Any:
        return json.loads(self.call(program, *words, "--json").stdout)

    def assert_alike(self, windows: Any, linux: Any, place: str = "") -> None:
        """The math libraries differ in their last bits, which a solver's tolerance may make a millionth."""
        if isinstance(linux, dict):
            self.assertEqual(list(windows), list(linux), place)
            for key in linux:
                self.assert_alike(windows[key], linux[key], f"{place}/{key}")
        elif isinstance(linux, list):
            self.assertEqual(len(windows), len(linux), place)
            for index, item in enumerate(linux):
                self.assert_alike(windows[index], item, f"{place}/{index}")
        elif isinstance(linux, float) or isinstance(windows, float):
            self.assertTrue(math.isclose(windows, linux, rel_tol=1e-6, abs_tol=1e-6), f"{place}: {windows}, {linux}")
        else:
            self.assertEqual(windows, linux, place)

    def test_every_example_has_the_same_results(self) -> None:
        examples = sorted((self.folder / "scenarios").glob("*.yaml"))
        self.assertGreater(len(examples), 10)
        for example in examples:
            with self.subTest(example.name):
                words = ["run", f"scenarios/{example.name}"]
                self.assert_alike(self.results(WINDOWS, *words, "--series"), self.results(LINUX, *words, "--series"))
                self.assertEqual(self.call(WINDOWS, *words).stdout, self.call(LINUX, *words).stdout)

    def test_a_sized_design_passes_on_linux_and_is_within_one_percent(self) -> None:
        for name, *settings in [
            ["cedar_ridge"],
            ["business_park_si", "--set", "size.ponds.basin.notch=true"],
            ["duration_matching", "--set", "vault.storage.length=40", "--set", "vault.storage.width=20"],
        ]:
            with self.subTest(name):
                words = ["size", f"scenarios/{name}.yaml", *settings]
                size = self.results(WINDOWS, *words, "-o", "sized.yaml")["size"]
                self.call(LINUX, "run", "sized.yaml")
                on_linux = self.results(LINUX, *words)["size"]["objective"]
                self.assertAlmostEqual(size["objective"] / on_linux, 1, delta=0.01)
                self.assertEqual(self.results(WINDOWS, *words)["size"], size)

    def test_a_report_has_the_same_text(self) -> None:
        def text_from(program: list[str]) -> str:
            self.call(program, "report", "scenarios/cedar_ridge.yaml", "-o", "report.html")
            return re.sub(r"<[^>]*>", "", (self.folder / "report.html").read_bytes().decode())

        self.assertIn("All 7 checks pass", text_from(WINDOWS))
        self.assertEqual(text_from(WINDOWS), text_from(LINUX))

    def test_paths_may_have_spaces_accents_and_backslashes(self) -> None:
        site = self.folder / AWKWARD
        shutil.copytree(self.folder / "scenarios/data", site / "données de pluie")
        text = (self.folder / "scenarios/duration_matching.yaml").read_text()
        (site / "côté nord.yaml").write_text(text.replace("data/", "données de pluie\\"), encoding="utf-8")
        expected = self.results(LINUX, "run", "scenarios/duration_matching.yaml")["storms"]
        relative = f"{AWKWARD}\\côté nord.yaml"
        for path in [relative, "Z:" + str(self.folder).replace("/", "\\") + "\\" + relative]:
            self.assert_alike(self.results(WINDOWS, "run", path)["storms"], expected)

        self.call(WINDOWS, "run", relative, "--out", f"{AWKWARD}\\résultats finaux")
        self.assertTrue((site / "résultats finaux/synthetic-winter/vault.csv").is_file())
        self.call(WINDOWS, "report", relative, "-o", f"{AWKWARD}\\rapport é.html")
        self.assertIn("données de pluie", (site / "rapport é.html").read_text(encoding="utf-8"))
        # In another folder, the copy must still find its rain, on either system.
        self.call(WINDOWS, "size", relative, "-o", "scenarios\\dimensionné.yaml")
        self.call(LINUX, "run", "scenarios/dimensionné.yaml")
        self.assertIn(f"{AWKWARD}\\là.yaml", self.call(WINDOWS, "run", f"{AWKWARD}\\là.yaml", status=2).stderr.decode())

    def test_a_job_may_be_on_a_network_share(self) -> None:
        self.call(WINDOWS, "--version")  # so that wine has made its settings
        share = ROOT / "build/wine/dosdevices/unc/server/share"  # where wine looks for \\server\share
        share.parent.mkdir(parents=True, exist_ok=True)
        share.unlink(missing_ok=True)
        share.symlink_to(self.folder)
        self.addCleanup(share.unlink)
        (self.folder / "fits").mkdir()
        shared = "\\\\server\\share\\"
        original = shared + "scenarios\\santa_barbara_1965.yaml"

        self.call(WINDOWS, "calibrate", original, "-o", shared + "fits\\there.yaml")
        self.assertIn("../scenarios/data/", (self.folder / "fits/there.yaml").read_text())
        self.call(WINDOWS, "calibrate", original, "-o", "fits\\here.yaml")
        self.assertIn("//server/share/scenarios/data/", (self.folder / "fits/here.yaml").read_text())
        expected = self.results(LINUX, "run", "fits/there.yaml")["storms"]
        here = "Z:" + str(self.folder / "fits/here.yaml").replace("/", "\\")
        for destination in [shared + "top.yaml", "\\\\?\\" + here]:
            self.call(WINDOWS, "calibrate", original, "-o", destination)
        for path in [shared + "fits\\there.yaml", "//server/share/fits/there.yaml", here]:
            self.assert_alike(self.results(WINDOWS, "run", path)["storms"], expected)

    def test_a_file_that_is_open_elsewhere_leaves_the_results_as_they_were(self) -> None:
        def contents() -> dict[Path, bytes]:
            return {path: path.read_bytes() for path in (self.folder / "out").rglob("*.*")}

        self.call(WINDOWS, "run", "scenarios/wet_pond.yaml", "--out", "out")
        before = contents()
        shutil.copy(WINDOWS[1], self.folder)
        # The shell holds the file that it redirects from, as a spreadsheet holds one that it shows.
        again = "stormgraph.exe run scenarios\\wet_pond.yaml --set homes.area=14 --out out <out\\10-yr\\pond.csv"
        self.assertIn(b"open in another program", self.call(WINDOWS[:1], "cmd", "/c", again, status=3).stderr)
        self.assertEqual(contents(), before)

    def test_a_result_is_not_called_stale_for_the_case_of_its_name(self) -> None:
        for name in ["Lot", "lot"]:
            (self.folder / "site.yaml").write_text("storms: {s: {depth: 2 in, distribution: type-ia}}\n"
                                                   f"nodes: {{{name}: {{type: subbasin, area: 1, cn: 90, tc: 10}}}}")
            self.assertNotIn(b"earlier run", self.call(WINDOWS, "run", "site.yaml", "--out", "out").stderr)

    def test_messages_and_statuses_are_those_of_linux(self) -> None:
        for setting, status in [("storms.100-yr.depth=20 in", 1), ("upper-pond.storage.lenght=20", 2)]:
            words = ["run", "scenarios/cedar_ridge.yaml", "--set", setting]
            windows = self.call(WINDOWS, *words, status=status)
            linux = self.call(LINUX, *words, status=status)
            self.assertNotEqual(windows.stderr, b"")
            self.assertEqual((windows.stdout, windows.stderr), (linux.stdout, linux.stderr))

    def test_a_file_is_replaced_whole_and_keeps_its_line_endings(self) -> None:
        site = self.folder / "site.yaml"
        before = (self.folder / "scenarios/underground_vault.yaml").read_bytes().replace(b"\n", b"\r\n")
        site.write_bytes(before)
        printed = self.call(WINDOWS, "size", "site.yaml", "-o", "-").stdout
        self.call(WINDOWS, "size", "site.yaml", "-o", "SITE.YAML")
        self.assertEqual([path.name.lower() for path in sorted(self.folder.glob("*.*"))], ["site.yaml"])
        after = next(self.folder.glob("*.*")).read_bytes()
        self.assertNotEqual(after, before)
        self.assertEqual(after, printed)
        self.assertEqual(after.count(b"\n"), after.count(b"\r\n"))

    def test_an_input_is_not_overwritten_under_another_spelling(self) -> None:
        done = self.call(WINDOWS, "report", "scenarios/wet_pond.yaml", "-o", "SCENARIOS\\Wet_Pond.yaml", status=2)
        self.assertIn(b"one of the input files", done.stderr)

    def test_output_may_be_thrown_away(self) -> None:
        for command in ["report", "size"]:
            self.call(WINDOWS, command, "scenarios/business_park_si.yaml", "-o", "NUL")
        self.assertEqual([path.name for path in self.folder.iterdir()], ["scenarios"])


if __name__ == "__main__":
    unittest.main()
