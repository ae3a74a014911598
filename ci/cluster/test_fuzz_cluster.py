"""The driver on a local cluster, on loopback."""

import json
import os
import signal
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path

from distributed import Client, LocalCluster

ROOT = Path(__file__).resolve().parents[2]
REFSTEP = os.environ["REFSTEP"]
BUG = "all:[result.update(weight=0) for result in results if 'weight' in result and result['weight'] % 7 == 3]"


def local_cluster():
    local = {"host": "127.0.0.1", "dashboard_address": None, "n_workers": 2, "threads_per_worker": 1}
    loopback = {"scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"}, "worker_dashboard_address": "127.0.0.1:0"}
    return LocalCluster(**local, **loopback)


class Cluster(unittest.TestCase):
    def test_saved_shards_count_only_for_their_build(self):
        with tempfile.TemporaryDirectory() as folder, local_cluster() as cluster:
            adapter, out = Path(folder, "adapter"), Path(folder, "findings")

            def fuzz(script):
                adapter.write_text(f"#!/bin/sh\n{script}\n")
                adapter.chmod(0o755)
                driver = [sys.executable, ROOT / "ci/cluster/fuzz_cluster.py", cluster.scheduler_address]
                flags = ["--seed", "1", "--cases", "100", "--shards", "2", "--out", out, "--refstep", REFSTEP]
                command = [*driver, *flags, "--", "--only", "relay", "--", adapter]
                ran = subprocess.run(command, capture_output=True, text=True)
                return ran.returncode, ran.stdout + ran.stderr

            def ends(script, code, text):
                ran = fuzz(script)
                self.assertEqual((ran[0], text in ran[1]), (code, True), ran[1])

            right = f"'{REFSTEP}' serve"
            ends(right, 0, "100 passed")
            ends(right, 2, "no shard ran")
            ends("exit 1", 2, "no shard was run")
            ends(f"{right}; exit 66", 1, "ended with exit status: 66")
            ends(f"""{right} | sed -u 's/"time":/"time":1/'""", 1, "0 passed")
            first = {path: path.read_text() for path in out.glob("*.yaml")}
            ends(f"""{right} | sed -u 's/"time":/"tim":/'""", 1, "0 passed")
            self.assertEqual({path: path.read_text() for path in first}, first)
            self.assertTrue(first)

    def test_shards_and_nights_share_a_corpus(self):
        with tempfile.TemporaryDirectory() as folder, local_cluster() as cluster:
            driver = [sys.executable, ROOT / "ci/cluster/fuzz_cluster.py", cluster.scheduler_address]

            def loaded_by_shards(seed):
                out = Path(folder, f"night-{seed}")
                flags = ["--seed", seed, "--cases", "2400", "--shards", "4", "--out", out, "--refstep", REFSTEP]
                adapter = ["--", "--only", "relay", "--max-size", "8", "--adapter", "reference"]
                subprocess.run([*driver, *flags, "--corpus", Path(folder, "corpus"), *adapter], check=True)
                reports = [json.loads(path.read_text()) for path in sorted(out.glob(".shards/*/*.json"))]
                return [report["reach"][0]["corpus"]["loaded"] for report in reports]

            first, second = loaded_by_shards("1"), loaded_by_shards("2")
            self.assertTrue(first[0] == 0 < first[-1] <= second[0], (first, second))

    def test_a_killed_worker_loses_no_shard(self):
        with tempfile.TemporaryDirectory() as out, local_cluster() as cluster, Client(cluster) as client:
            pids = client.run(os.getpid)
            adapter = ["--", sys.executable, str(ROOT / "conformance/tests/fixtures/unruly.py"), BUG]
            flags = ["--seed", "1", "--cases", "3000", "--shards", "6", "--out", out, "--refstep", REFSTEP]
            driver = [sys.executable, str(ROOT / "ci/cluster/fuzz_cluster.py"), cluster.scheduler_address]
            command = [*driver, *flags, "--", "--only", "relay", *adapter]
            with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as running:
                busy = []
                while running.poll() is None and not (busy and list(Path(out).glob(".shards/*/*.json"))):
                    time.sleep(0.02)
                    busy = [worker for worker, tasks in client.processing().items() if tasks]
                self.assertIsNone(running.poll(), "the run ended before a worker could be killed")
                os.kill(pids[busy[0]], signal.SIGKILL)
                output = running.communicate(timeout=300)[0]

            self.assertEqual(running.returncode, 1)
            whole = [REFSTEP, "fuzz", *flags[:4], "--out", f"{out}/.whole", "--only", "relay", *adapter]
            expected = subprocess.run(whole, capture_output=True, text=True).stdout.splitlines()[-1]
            self.assertEqual(output.splitlines()[-1], expected)
            replayed = subprocess.run([REFSTEP, "run", out, *adapter], capture_output=True, text=True).stdout
            found = len(list(Path(out, ".whole").glob("*.yaml")))
            self.assertEqual(replayed.splitlines()[-1], f"0 passed, {found} failed, 0 skipped")


if __name__ == "__main__":
    unittest.main()
