"""Each way in which a sign-off could pass by accident."""

import tempfile
import unittest
from pathlib import Path

import criteria
import rtl_coverage
import sources
from descriptions import DescriptionError
from plan import Requirement, check_plan, read_plan
from waivers import Waiver, apply_waivers, read_waivers

FILE = "rtl/ifp_a.sv"


class Criteria(unittest.TestCase):
    def setUp(self):
        self.root = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.save(FILE, "if (a) x;\nif (b) y;\n")

    def save(self, name, text):
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
        return path

    def coverage(self, *points):
        text = ""
        for kind, line, name, count, *more in points:
            keys = {
                "f": self.root / FILE,
                "l": line,
                "n": 1,
                "t": kind,
                "o": name,
                "h": name,
                "S": line,
            }
            pairs = "".join(f"\1{key}\2{value}" for key, value in (keys | dict(more)).items())
            text += f"C '{pairs}' {count}\n"
        return rtl_coverage.read_coverage(self.save("counts.dat", text), self.root)

    def judge(self, waivers, *points):
        code = self.coverage(*points).code
        waived = apply_waivers(waivers, code, self.root)
        return {
            each.name: each for each in criteria.code_criteria(code, waivers, waived, self.root)
        }

    def test_a_bit_needs_both_edges_which_any_instances_may_give(self):
        toggles = self.judge(
            [],
            ("toggle", 1, "a:0->1", 5),
            ("toggle", 1, "a:1->0", 0),
            ("toggle", 2, "b:0->1", 1),
            ("toggle", 2, "b:1->0", 0),
            ("toggle", 2, "b:1->0", 1, ("h", "another")),
        )["RTL toggles"]
        self.assertEqual((toggles.total, toggles.missed), (2, [f"{FILE}:1: a"]))

    def test_outside_code_does_not_count_and_nothing_counted_is_a_failure(self):
        judged = self.judge(
            [], ("line", 1, "block", 1, ("f", self.root / "build/generated/rtl/cpu.v"))
        )
        self.assertFalse(judged["RTL lines"].holds)

    def test_a_file_that_is_not_measured_is_a_hole(self):
        holes = ["build/generated/rtl/ifp_a_regs.sv", "model/unlinked.cpp"]
        for name in [*holes, "rtl/ifp_a_pkg.sv", "model/firmware/cpu/main.cpp"]:
            self.save(name, "")
        self.assertEqual(
            criteria.files_criterion({FILE}, self.root / "build", self.root).missed, holes
        )

    def test_results_hold_only_for_the_sources_that_were_run(self):
        self.save("tb/removed.cpp", "")
        before = sources.fingerprints(self.root)
        (self.root / "tb/removed.cpp").unlink()
        for name in (FILE, "tests/added.cpp", "tests/waivers.yaml", "docs/manual.md"):
            self.save(name, "edited")
        missed = criteria.all_hit("", sources.unchanged(before, self.root)).missed
        self.assertEqual(missed, [FILE, "tb/removed.cpp", "tests/added.cpp"])

    def test_a_requirement_that_is_not_wholly_built_is_not_met(self):
        plan = [
            Requirement("whole", "", "", tests=["a"]),
            Requirement("part", "", "", tests=["a"], not_built="a reason"),
            Requirement("failing part", "", "", tests=["b"], not_built="a reason"),
            Requirement("none", "", "", not_built="a reason"),
        ]
        check_plan(plan, {"a": "passed", "b": "failed"}, {})
        judged = criteria.plan_criterion(plan)
        self.assertEqual((judged.met, judged.total, judged.waived), (1, 2, 2))

    def test_a_figure_is_never_rounded_up_to_its_goal(self):
        nearly = criteria.Criterion("", 100_000, ["one"])
        self.assertEqual((nearly.holds, nearly.percent()), (False, 99.99))
        self.assertTrue(criteria.Criterion("", 20, ["one"], goal=95).holds)
        self.assertFalse(criteria.Criterion("", 19, ["one"], goal=95).holds)

    def test_a_waiver_gives_both_figures_and_fails_once_it_is_stale(self):
        points = [("branch", 1, "if", 3), ("branch", 2, "if", 0)]
        waiver = Waiver(FILE, "branch", "b is never set", source="(b)")
        judged = self.judge([waiver], *points)
        branches = judged["RTL branches"]
        self.assertEqual((branches.percent(), branches.percent(with_waivers=False)), (100, 50))
        self.assertTrue(judged["Waivers that are needed"].holds)

        for source, cause in [
            ("(c)", "matches nothing"),
            ("if", "a test reached"),
            ("y;", "earlier"),
        ]:
            stale = Waiver(FILE, "branch", "a reason", source=source)
            missed = self.judge([waiver, stale], *points)["Waivers that are needed"].missed
            self.assertEqual(len(missed), 1)
            self.assertIn(cause, missed[0])

    def test_a_partial_waiver_takes_only_what_is_missed_and_needs_some(self):
        waiver = Waiver(FILE, "branch", "a reason", partly=True)
        branches = self.judge([waiver], ("branch", 1, "if", 3), ("branch", 2, "if", 0))[
            "RTL branches"
        ]
        self.assertEqual((branches.total, branches.waived, waiver.stale), (1, 1, ""))
        self.judge([waiver], ("branch", 1, "if", 3))
        self.assertIn("a test reached", waiver.stale)

    def test_lcov_has_the_lines_and_branches(self):
        rtl = self.coverage(("line", 1, "block", 4, ("S", "1-2")), ("branch", 2, "if", 0))
        rtl_coverage.write_lcov(rtl.code, self.root / "rtl.info")
        expected = [f"SF:{FILE}", "DA:1,4", "DA:2,0", "BRDA:2,0,0,0", "end_of_record"]
        self.assertEqual((self.root / "rtl.info").read_text().split(), expected)

    def test_an_assertion_needs_its_own_label_and_a_test_that_passed(self):
        self.save(
            "tb/a.sv",
            "A_A : assert (a);\nB_A :\nassert (b);\nassert (c); // assert\nA_A: assert (d);",
        )
        fired = criteria.fired_assertions(
            {"Fires.A_A": "passed", "Fires.B_A": "skipped"}, self.root
        )
        self.assertEqual(list(fired.values()), [True, False, False, False])

    def test_a_covergroup_that_no_model_has_is_a_hole(self):
        self.save("tb/a.sv", "covergroup bound; endgroup covergroup unbound; endgroup")
        rtl = self.coverage(
            ("covergroup", 1, "bound.a.hit", 1),
            ("covergroup", 1, "bound.a.missed", 0),
            ("covergroup", 1, "bound.a.ignored", 0, ("bin_type", "ignore")),
        )
        missed = criteria.functional_criteria(rtl, {}, self.root)[0].missed
        self.assertEqual([name.split(":")[0] for name in missed], ["bound.a.missed", "unbound"])

    def test_the_plan_lists_gaps_and_tests_that_did_not_run(self):
        outcomes = {"Good.a/Rtl": "passed", "Good.b": "passed", "Goodish.a": "skipped"}
        for links, problems in [
            ({"tests": ["Good", "Good.a"], "cover": ["group.full"]}, []),
            ({"not_built": "it is analogue"}, []),
            ({"cover": ["group.full"]}, ["it has no test"]),
            ({"tests": ["Good.c"]}, ["there is no test Good.c"]),
            ({"tests": ["Goodish"]}, ["Goodish.a: skipped"]),
            ({"tests": ["Good"], "cover": ["gro"]}, ["there is no cover point gro"]),
            ({"tests": ["Good"], "cover": ["group"]}, ["group: 1 of 2 bins were not hit"]),
        ]:
            requirement = Requirement("name", "source", "text", **links)
            check_plan([requirement], outcomes, {"group.full.a": 1, "group.empty.a": 0})
            self.assertEqual(requirement.problems, problems)

    def test_a_bad_entry_is_named(self):
        entry = "- {name: a, source: b, requires: c}\n"
        for read, text, cause in [
            (read_waivers, "- {file: a, kind: line}", "entry 1 has no 'reason'"),
            (read_waivers, "- {file: a, kind: lines, reason: b}", "the kinds are"),
            (read_waivers, "- {file: a, kind: line, reason: b, point: '['}", "'point'"),
            (read_waivers, "file: a", "must be a list"),
            (read_plan, "- {name: a, source: b, requires: c, test: [d]}", "'test' is not one of"),
            (read_plan, "- {name: a, source: b, requires: c, tests: d}", "must be a list"),
            (read_plan, entry + entry, "two entries"),
            (read_plan, "- [", "list.yaml"),
        ]:
            with self.assertRaisesRegex(DescriptionError, cause):
                read(self.save("list.yaml", text))


if __name__ == "__main__":
    unittest.main()
