# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# Random operations, each checked against tests/lab/programs/oracle.c

[ -z "$brief" ] || operations=100
for name in ${boards:-dl-ce4 pd-3x1 pdsp-2x2 plcd-slow sce-spi hdlx-ce4 hdsp-ce4 scd-2x1 hcms-spi}; do
	plug "$name"
	holds "$name: ${operations:=300} random operations from seed ${seed:=1}" \
		oracle "$name" "${sys##*/}" "$operations" "$seed"
	finish
done
