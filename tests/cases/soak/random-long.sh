# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# The property test at full length

operations=10000 seed=2 boards='dl-fast pd-3x1 pdsp-fast plcd-slow sce-spi hdlx-2416 hdsp-pi scd5510x hcms-spi'
# shellcheck source=tests/cases/guest/random.sh
. /cases/guest/random.sh
