"""Shards of a small CTest project, whose tests write coverage counters."""

import os
import shutil
import tempfile
import unittest
from pathlib import Path
from unittest import mock
from xml.etree import ElementTree

import criteria
import rtl_coverage
import shards

COVERAGE_TOOL = os.environ["IFP_BUILD"] + "/verilator_coverage"


class Shards(unittest.TestCase):
    def setUp(self):
        self.root = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.folder = self.root / "run"
        self.project = ""
        for number in range(5):
            point = f"\1f\2{self.root}/rtl/ifp_a.sv\1l\2{number % 3 + 1}\1n\2{1}\1t\2line\1o\2block"
            counts = self.root / f"{number}.dat"
            counts.write_text(f"# SystemC::Coverage-3\nC '{point}' {number + 1}\n")
            self.add(f"Counts.{number}", f'test $IFP_SEED = 7 && cp {counts} "$IFP_COVERAGE_DIR"')

    def add(self, name, script):
        self.project += f"add_test({name} sh -c [[{script}]])\n"

    def run_shards(self, count, only="."):
        (self.root / "CTestTestfile.cmake").write_text(self.project)
        run = shards.prepare(self.folder, self.root, COVERAGE_TOOL, 7, count, only)
        shards.run_here(self.folder, run, 2)
        return run

    def counts(self):
        return list(rtl_coverage.read_coverage(self.folder / "counts", self.root).code.values())

    def test_any_split_merges_to_the_same_result(self):
        for count in (1, 2, 9):
            results = shards.collect(self.folder, self.run_shards(count))
            self.assertEqual(list(results.outcomes.values()), 5 * ["passed"])
            self.assertEqual(self.counts(), [1 + 4, 2 + 5, 3])
            self.assertTrue(criteria.test_criteria(results)[0].holds)

    def test_a_shard_that_dies_is_lost_with_all_of_its_tests_and_counts(self):
        self.add("Dies", "kill -9 $PPID")
        results = shards.collect(self.folder, self.run_shards(2))
        self.assertEqual(results.lost_shards, [1])
        lost = [name for name, how in results.outcomes.items() if how == "lost"]
        self.assertEqual(lost, ["Counts.1", "Counts.3", "Dies"])
        self.assertEqual(self.counts(), [1, 5, 3])
        self.assertFalse(criteria.test_criteria(results)[0].holds)
        suite = ElementTree.parse(self.folder / "junit.xml").getroot()
        self.assertEqual((suite.get("tests"), suite.get("errors")), ("6", "3"))

    def test_a_task_that_slurm_never_runs_is_lost_though_sbatch_succeeds(self):
        run = self.run_shards(3)
        shutil.rmtree(self.folder / "shards")
        sbatch = self.root / "sbatch"
        sbatch.write_text(
            "#!/bin/bash\n[[ $* == *--wait*--array=0-2* ]] || exit\n"
            'for n in 0 2; do SLURM_ARRAY_TASK_ID=$n sh -c "${!#}"; done\n'
        )
        sbatch.chmod(0o755)
        with mock.patch.dict(os.environ, PATH=f"{self.root}:{os.environ['PATH']}"):
            shards.run_on_slurm(self.folder, run)
        self.assertEqual(shards.collect(self.folder, run).lost_shards, [1])
        self.assertEqual(self.counts(), [1 + 4, 3])

    def test_results_that_are_missing_cut_short_or_of_another_run_are_lost(self):
        run = self.run_shards(5)
        shutil.rmtree(self.folder / "shards/0")
        (self.folder / "shards/1/junit.xml").write_text("<testsuite>")
        (self.folder / "shards/2/done").write_text("another run's token")
        shutil.copy(self.folder / "shards/4/junit.xml", self.folder / "shards/3")
        self.assertEqual(shards.collect(self.folder, run).lost_shards, [0, 1, 2, 3])

    def test_only_a_test_that_says_so_is_skipped(self):
        self.add("Fails", "false")
        self.add("Skips", "echo no data")
        self.project += 'set_tests_properties(Skips PROPERTIES SKIP_REGULAR_EXPRESSION "no data")\n'
        self.project += "add_test(NotBuilt ./absent)\n"
        outcomes = shards.collect(self.folder, self.run_shards(1)).outcomes
        self.assertEqual(
            [outcomes[name] for name in ("Fails", "Skips", "NotBuilt")],
            ["failed", "skipped", "failed"],
        )

    def test_a_part_of_the_regression_does_not_sign_off(self):
        tests = criteria.test_criteria(shards.collect(self.folder, self.run_shards(2, "[0-3]")))[0]
        self.assertEqual(tests.missed, ["Counts.4: left out"])


if __name__ == "__main__":
    unittest.main()
