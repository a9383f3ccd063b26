#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Usage: against_release.py CHECKOUT SEED COUNT [--record]

Runs the manual's lines and random ones through the tool of a released checkout and through this
one, and prints where they differ. With --record it prints what the release gives instead, as in
tests/released/1.1.0/trees.
"""

import glob
import hashlib
import os
import re
import subprocess
import sys

import trees

TOP = os.path.dirname(os.path.dirname(os.path.dirname(os.path.abspath(__file__))))


def digest(lines):
    return hashlib.sha256("\n".join(lines).encode()).hexdigest()[:16]


def result(top, line):
    """A digest of the tree, or else the exit status"""
    run = subprocess.run([top + "/scripts/intdisp-overlay", *line.split()], capture_output=True)
    return f"exit-{run.returncode}" if run.returncode else digest(
        trees.flatten(trees.compiled(run.stdout)))


def shipped_result(top, name):
    """The same for a shipped overlay, less the list of parts and what has been added since 1.1.0"""
    source = subprocess.check_output([top + "/dts/make-overlay", "source", name], text=True)
    source = re.sub(r"\n\s*(delay|max_dots|part) = .*|\n.*spare { };|,\s*<&\w+_spare>, \".*\"", "",
                    source)
    return digest(trees.flatten(trees.compiled(source.encode())))


def lines_of(old, seed, count):
    pages = [old + "/README.md", *sorted(glob.glob(old + "/Documentation/*.md"))]
    text = "".join(open(page, encoding="utf-8").read() for page in pages)
    manual = re.findall(r"(?m)^ *(?:sudo )?intdisp-overlay (?:--install \w+ |--table )?(.*)", text)
    return list(dict.fromkeys(manual)) + subprocess.check_output(
        [TOP + "/tests/lab/random_wirings.py", seed, count, "released"], text=True).splitlines()


def main(old, seed, count, record=""):
    names = re.findall(r"(?m)^intdisp\S*", open(old + "/dts/overlays").read())
    for line in names + lines_of(old, seed, count):
        measure = shipped_result if line in names else result
        if record:
            print(measure(old, line), line)
        elif measure(old, line) != measure(TOP, line):
            print(measure(old, line), measure(TOP, line), line)


if __name__ == "__main__":
    main(*sys.argv[1:])
