# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# The check for leaks that ends every case can fail, even on a small, late leak.

lab_do leak 1
contains "the lab's own leak is found" "[intdisp_lab]" "$(leaks)"
lab_do leak 0
