# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# The check for leaks that ends every case can fail, even on a late leak in a guest
# that other cases have used.

lab_do leak 1
report=$(leaks)
found=$(echo "$report" | grep -c '^unreferenced object .*(size 2048)')
holds "most of the lab's 256 leaked blocks are found: $found" [ "$found" -gt 128 ]
contains "and traced to its module" "[intdisp_lab]" "$report"
lab_do leak 0
