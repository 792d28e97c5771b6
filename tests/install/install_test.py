"""Uses infer from outside the checkout: installed, as a .deb, and as a library.

usage: install_test.py CMAKE BUILD_FOLDER
"""

import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

CMAKE, BUILD = sys.argv[1:3]
SOURCE = Path(__file__).resolve().parents[2]


class Installed(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.work = Path(folder.name)
        cls.prefix = cls.work / "prefix"
        cls.infer = cls.prefix / "bin/infer"
        cls.output(CMAKE, "--install", BUILD, "--prefix", cls.prefix)

    @classmethod
    def output(cls, *command, code=0):
        done = subprocess.run(command, cwd=cls.work, capture_output=True, encoding="utf-8", check=False)
        if done.returncode != code:
            raise AssertionError(f"{command} exited with {done.returncode}:\n{done.stdout}{done.stderr}")
        return done.stdout

    def check_prefix(self, prefix):
        infer = prefix / "bin/infer"
        self.assertEqual(self.output(infer, "-e", "x => x * x;"), "- : number -> number\n")
        self.assertRegex(self.output(infer, "check", prefix / "share/infer/corpus"), r"^\d{4,} passed, 0 failed\n$")

    def check_example(self, name, setting):
        self.output(CMAKE, "-S", self.prefix / "share/doc/infer/examples/tiny", "-B", name, setting)
        self.output(CMAKE, "--build", name, "--parallel", "2")
        tiny = self.work / name / "tiny"
        self.assertEqual(self.output(tiny, *"let id fn x x app app id id 1".split()), "int\n")
        self.assertEqual(self.output(tiny, *"fn x let y x y".split()), "(t0 -> t0)\n")
        self.assertEqual(self.output(tiny, *"fn f app f add f 1".split(), code=1), "word 3: int is not (int -> t0)\n")

    def test_the_program_does_its_main_job(self):
        self.check_prefix(self.prefix)

    def test_the_example_is_short(self):
        self.assertLess((SOURCE / "examples/tiny/tiny.cpp").read_bytes().count(b"\n"), 100)

    def test_find_package(self):
        self.check_example("found", f"-DCMAKE_PREFIX_PATH={self.prefix}")

    def test_fetch_content(self):
        # A repository of its own, so that uncommitted work is tested too.
        repository = self.work / "repository"
        shutil.copytree(SOURCE / "solver", repository / "solver")
        shutil.copy(SOURCE / "CMakeLists.txt", repository)
        git = ["git", "-C", repository, "-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false"]
        for arguments in (["init", "-b", "main"], ["add", "."], ["commit", "-m", "Copy the solver"]):
            self.output(*git, *arguments)
        self.check_example("fetched", f"-DINFER_GIT={repository.as_uri()}")

    @unittest.skipUnless(shutil.which("dpkg-shlibdeps"), "there is no dpkg-shlibdeps")
    def test_the_debian_package(self):
        self.output(Path(CMAKE).with_name("cpack"), "--config", f"{BUILD}/CPackConfig.cmake", "-B", "deb")
        (package,) = self.work.glob("deb/*.deb")
        self.assertIn("libfmt", self.output("dpkg-deb", "--field", package, "Depends"))
        self.output("dpkg-deb", "--extract", package, "unpacked")
        self.check_prefix(self.work / "unpacked/usr")

    def test_the_man_page_has_every_option(self):
        page = (self.prefix / "share/man/man1/infer.1").read_text("utf-8").replace("\\-", "-")
        for subcommand in ([], ["expect"], ["check"], ["explain"], ["generate"]):
            for option in re.findall(r"^  (?:-\w,)?(-[\w-]+)", self.output(self.infer, *subcommand, "--help"), re.M):
                self.assertIn(option, page)

    def test_bash_completion(self):
        script = 'source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _infer "$1" "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[@]}"'
        completion = self.prefix / "share/bash-completion/completions/infer"
        for words, replies in (("ex", "expect explain"), ("check --kn", "--known-failures"), ("--lang s", "source1 sml setl")):
            self.assertEqual(self.output("bash", "-c", script, completion, self.infer, *words.split()), replies + "\n")


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
