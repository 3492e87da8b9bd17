"""configure and the set-up scripts, with stand-ins for the system's tools."""

import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from common import ROOT

TOOLS = ["sh", "sed", "dirname", "env", "mkdir", "cp"]


class Scripts(unittest.TestCase):
    def setUp(self):
        self.home = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.bin = self.home / "bin"
        self.bin.mkdir()
        for tool in TOOLS:
            (self.bin / tool).symlink_to(shutil.which(tool))

    def tool(self, name, body):
        path = self.home / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(f"#!/bin/sh\n{body}\n")
        path.chmod(0o755)

    def rust(self, folder, version):
        self.tool(f"{folder}/cargo", "")
        self.tool(f"{folder}/rustc", f"echo rustc {version}")

    def run_script(self, *command, status=0, **variables):
        environment = {"PATH": str(self.bin), "HOME": str(self.home), **variables}
        done = subprocess.run(
            command, cwd=ROOT, env=environment, capture_output=True, text=True, check=False
        )
        self.assertEqual(done.returncode, status, done.stderr)
        return done.stdout + done.stderr

    def debian(self, **offers):
        if not shutil.which("dpkg"):
            self.skipTest("versions are compared by dpkg")
        (self.bin / "dpkg").symlink_to(shutil.which("dpkg"))
        self.rust("new", "1.96.0")
        self.tool(
            "rustup", "mkdir -p ~/.rustup/toolchains/x; cp -r ~/new ~/.rustup/toolchains/x/bin"
        )
        self.tool("bin/id", "echo 0")
        self.tool("bin/dpkg-query", "echo installed")
        cases = "".join(f"{k.replace('_', '-')}) echo Candidate: {v};;" for k, v in offers.items())
        self.tool("bin/apt-cache", f"case $2 in {cases} esac")
        self.tool(
            "bin/apt-get",
            'case "$*" in *cargo*) cp ~/new/* ~/bin;; *rustup*) cp ~/rustup ~/bin;; esac',
        )

    def test_debian_12_replaces_an_old_rust(self):
        self.debian(rustc="1.63.0", rustc_web="1.96.0")
        self.rust("bin", "1.63.0")
        self.assertIn("rustc-web cargo-web", self.run_script("etc/setup.sh", "build"))
        self.assertEqual(self.run_script("etc/setup.sh", "build"), "")

    def test_debian_13_goes_through_rustup(self):
        self.debian(rustc="1.85.0", rustup="1.27.1")
        self.assertIn("apt-get: rustup", self.run_script("etc/setup.sh", "build"))
        self.assertIn(".rustup/toolchains/x/bin/cargo", self.run_script("etc/find-cargo.sh"))

    def test_other_systems_are_told_what_to_run(self):
        self.assertIn("sh.rustup.rs | sh", self.run_script("etc/setup.sh", "build", status=1))

    def test_libclang_is_found_by_its_file_name(self):
        for name, status in [("libclang-cpp.so.14", 1), ("libclang-14.so.1", 0)]:
            self.tool(f"llvm/{name}", "")
            self.run_script("etc/has-libclang.sh", status=status, LIBCLANG_PATH=self.home / "llvm")

    def test_the_compiler_may_have_options(self):
        config = self.home / "config.mk"
        root = re.search("^GAPROOT = (.*)", (ROOT / "config.mk").read_text(), re.MULTILINE)[1]
        variables = {**os.environ, "CC": "cc -O2", "GROUPFILTERS_CONFIG": config}
        self.run_script("./configure", root, **variables)
        self.assertIn("export CC = cc -O2", config.read_text())
