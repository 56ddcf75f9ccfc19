"""The JVM shares the interpreter's process. Each test runs a script in a new one."""

import os
import signal
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path

PRELUDE = "import ctypes, faulthandler, os, signal, tartan\n"
CONNECT = "db = tartan.connect(':memory:')\n"

# A safepoint stops compiled code by making it fault, so with frequent ones this raises SIGSEGV within the JVM.
WORK = """
[(total,)] = db.execute("WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 100000) "
                        "SELECT sum(length(hex(i))) FROM n")
print(total, flush=True)
"""
FREQUENT_SAFEPOINTS = "-XX:+UnlockDiagnosticVMOptions -XX:+SafepointALot -XX:GuaranteedSafepointInterval=1"


def run(script, **environment):
    with tempfile.TemporaryDirectory() as folder:
        return subprocess.run([sys.executable, "-c", PRELUDE + script], env=os.environ | environment, cwd=folder,
                              capture_output=True, text=True, timeout=120)


class Host(unittest.TestCase):
    def expect(self, output, script, **environment):
        result = run(script, **environment)
        self.assertEqual((result.returncode, result.stdout, result.stderr), (0, output, ""))

    def test_no_jvm(self):
        result = run(CONNECT, TARTAN_JAVA_HOME="/absent")
        self.assertRegex(result.stderr, "OperationalError: no JVM found .* needs Java 17")

    def test_the_first_start_leaves_an_archive_for_the_next(self):
        script = "signal.signal(signal.SIGCHLD, print)\n" + CONNECT + """
print(os.environ["TARTAN_CACHE_DIR"] in open("/proc/self/maps").read())
"""
        with tempfile.TemporaryDirectory() as cache:
            self.expect("False\n", script, TARTAN_CACHE_DIR=cache)
            deadline = time.monotonic() + 120
            while [path.suffix for path in Path(cache).iterdir()] != [".jsa"]:
                self.assertLess(time.monotonic(), deadline)
                time.sleep(0.1)
            self.expect("True\n", script, TARTAN_CACHE_DIR=cache)
            self.expect("False\n", script, TARTAN_CACHE_DIR=cache, TARTAN_JAVA_OPTS="-XX:-UseCompressedOops")
            os.chmod(cache, 0o777)
            self.expect("False\n", script, TARTAN_CACHE_DIR=cache)
            os.chmod(cache, 0o700)
            [archive] = Path(cache).iterdir()
            archive.chmod(0o600)
            archive.write_bytes(b"not an archive")
            self.expect("False\n", script, TARTAN_CACHE_DIR=cache)

    def test_no_archive_is_made_in_a_folder_that_others_could_replace(self):
        with tempfile.TemporaryDirectory() as parent:
            os.chmod(parent, 0o777)
            self.expect("", CONNECT, TARTAN_CACHE_DIR=f"{parent}/cache")
            self.assertEqual([], os.listdir(f"{parent}/cache"))

    def test_children_inherit_no_file_however_late_it_is_opened(self):
        self.expect("True\nTrue\n0\n", """
db = tartan.connect("a.tartan", autocommit=True)
db.execute("CREATE TABLE t AS SELECT value FROM generate_series(1, 9999)")
open("late.csv", "w").write("a\\n" + "1\\n" * 500000)
unread = db.execute("SELECT * FROM 'late.csv'")
db.execute("PRAGMA work_memory = 1048576")
spilled = db.execute("SELECT zeroblob(999) || value FROM t ORDER BY random()")
for name in "late.csv", "tartan-.*tmp":
    print(os.system(f"ls -l /proc/{os.getpid()}/fd | grep -q '{name}'") == 0, flush=True)
os.system("ls -l /proc/self/fd/ | grep -c -e late.csv -e 'tartan-.*tmp' -e a.tartan")
""")

    def test_ctrl_c_still_raises(self):
        self.expect("caught\n", "signal.signal(signal.SIGINT, signal.default_int_handler)\n" + CONNECT + """
try:
    signal.raise_signal(signal.SIGINT)
except KeyboardInterrupt:
    print("caught")
""")

    def test_ctrl_c_stops_a_statement(self):
        self.expect("caught\n(1,)\n", "signal.signal(signal.SIGINT, signal.default_int_handler)\n" + CONNECT + """
import threading
threading.Timer(0.5, os.kill, [os.getpid(), signal.SIGINT]).start()
try:
    db.execute("WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT count(*) FROM n")
except KeyboardInterrupt:
    print("caught")
print(db.execute("SELECT 1").fetchone())
""")

    def test_a_forked_child_is_refused(self):
        self.expect("refused\nrefused\n(1,)\n", CONNECT + """
if os.fork() == 0:
    for use in [lambda: db.execute("SELECT 1"), lambda: tartan.connect(":memory:")]:
        try:
            use()
        except tartan.InterfaceError as error:
            print("refused" if "forked" in str(error) else error)
else:
    os.wait()
    print(db.execute("SELECT 1").fetchone())
""")

    def test_a_fork_before_the_first_connection_is_harmless(self):
        self.expect("(1,)\n", "if os.fork() == 0:\n " + CONNECT + " print(db.execute('SELECT 1').fetchone())")

    def test_an_unclosed_connection_closes_at_exit(self):
        with tempfile.TemporaryDirectory() as folder:
            self.expect("", "db = tartan.connect(os.environ['FILE']); rows = db.execute('CREATE TABLE t(a)')",
                        FILE=folder + "/a.tartan")
            self.assertEqual(os.listdir(folder), ["a.tartan"])

    def test_a_daemon_thread_in_a_statement_does_not_hold_up_the_exit(self):
        self.expect("", """
import threading, time, tartan.sqlite3
db = tartan.sqlite3.connect(":memory:", check_same_thread=False)
unread = db.execute("SELECT * FROM generate_series(1, 99)")
def work():
    while True:
        db.execute("SELECT 1")
threading.Thread(target=work, daemon=True).start()
time.sleep(0.2)
""")

    def test_a_finalizer_may_close_the_connection_while_rows_are_read(self):
        self.expect("closed\n", CONNECT + """
import gc
class Owner:
    def __del__(self):
        db.close()
rows = db.execute("SELECT " + "value, " * 25 + "'a' FROM generate_series(1, 5000)")
rows.fetchmany(146)  # Up to the first batch that is large enough to start the collector.
gc.collect()
gc.set_threshold(500)
owner = Owner()
owner.cycle = owner
del owner
try:
    rows.fetchall()
    gc.collect()
    db.commit()
except tartan.Error:
    print("closed")
""", MALLOC_PERTURB_="165")

    def test_faulthandler_enabled_later(self):
        self.expect("977790\n", CONNECT + "faulthandler.enable()" + WORK, TARTAN_JAVA_OPTS=FREQUENT_SAFEPOINTS)

    def test_faulthandler_disabled_later(self):
        self.expect("977790\n", "faulthandler.enable()\n" + CONNECT + "faulthandler.disable()" + WORK,
                    TARTAN_JAVA_OPTS=FREQUENT_SAFEPOINTS)

    def test_with_libjsig_a_later_faulthandler_still_reports(self):
        result = run(CONNECT + "faulthandler.enable()" + WORK + "ctypes.string_at(0)",
                     TARTAN_JAVA_OPTS=FREQUENT_SAFEPOINTS, LD_PRELOAD=os.environ["JAVA_HOME"] + "/lib/libjsig.so")
        self.assertEqual(result.stdout.splitlines()[0], "977790")
        self.assertIn("Fatal Python error: Segmentation fault", result.stderr)
        self.assertIn(-result.returncode, [signal.SIGSEGV, signal.SIGABRT])
