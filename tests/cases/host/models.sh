# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# The datasheets' examples and limits check the models: tests/lab/programs/models.c
# not brief

gcc -Wall -Werror -fsanitize=address,undefined -fno-sanitize-recover=all \
	-I"$top/tests/lab/include" -o models "$top/tests/lab/programs/models.c" "$top"/tests/models/*.c
./models
check "the models use nothing of the drivers" "" \
	"$(grep -il 'intdisp' "$top"/tests/models/* || true)"
