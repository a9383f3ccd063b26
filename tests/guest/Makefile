# SPDX-License-Identifier: GPL-2.0-only
# The guest's programs. scripts/lab/build sets O and CC.

DRIVER := ../../drivers/auxdisplay/intdisp
CFLAGS := -O2 -Wall -Werror -D_GNU_SOURCE -static -s -I../host/include -I$(DRIVER)
HEADERS := $(wildcard *.h ../models/face.h $(DRIVER)/*.h)
FACES := faces.c roms.c $(DRIVER)/font5x7.c

all: $(addprefix $(O)/,lab oracle churn fail-nth bench)

$(O)/lab: lab.c terminal.c picture.c $(FACES)
$(O)/oracle: oracle.c $(FACES)
$(O)/churn: churn.c $(FACES)
$(O)/fail-nth: fail-nth.c
$(O)/bench: bench.c gpio-user.c $(FACES)

$(O)/%: $(HEADERS)
	$(CC) $(CFLAGS) -o $@ $(filter %.c,$^)
