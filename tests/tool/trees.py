# SPDX-License-Identifier: GPL-2.0-only
"""Compiled overlays as sorted lines, so that two can be compared."""

import struct
import subprocess

# What a release may add to the tree of a line that an earlier one took
ADDED = ("siemens,bus-delay-ns", "siemens,max-lit-dots")


def properties(blob):
    """{(node, name): bytes} of a flattened device tree"""
    at, strings = struct.unpack_from(">II", blob, 8)
    path, found = [], {}
    while True:
        token, = struct.unpack_from(">I", blob, at)
        at += 4
        if token == 1:
            path.append(blob[at:blob.index(0, at)].decode())
            at += len(path[-1]) // 4 * 4 + 4
            found["/".join(path), ""] = b""
        elif token == 2:
            path.pop()
        elif token == 3:
            size, name = struct.unpack_from(">II", blob, at)
            name = blob[strings + name:blob.index(0, strings + name)].decode()
            found["/".join(path), name] = blob[at + 8:at + 8 + size]
            at += 8 + (size + 3) // 4 * 4
        elif token == 9:
            return found


def compiled(source):
    return properties(subprocess.run(["dtc", "-q", "-@", "-O", "dtb", "-"], input=source,
                                     check=True, capture_output=True).stdout)


def flatten(found):
    """Each property in hex, but with a path for each phandle and each cell that one refers to."""
    paths = {value: node for (node, name), value in found.items() if name == "phandle"}
    lines = []
    for (node, name), value in found.items():
        if name in ("phandle", *ADDED) or node.startswith(("/__local_fixups__", "/__symbols__")):
            continue
        text = value.hex()
        if node == "/__fixups__":
            text = ",".join(sorted(value.decode().split("\0")[:-1]))
        places = found.get(("/__local_fixups__" + node, name), b"")
        for at, in sorted(struct.iter_unpack(">I", places), reverse=True):
            text = f"{text[:2 * at]}<{paths[value[at:at + 4]]}>{text[2 * at + 8:]}"
        lines.append(f"{node}:{name}={text}")
    return sorted(lines)
