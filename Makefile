# SPDX-License-Identifier: GPL-2.0-only

KDIR ?= /lib/modules/$(shell uname -r)/build
# The lab's kernel: 6.12, 6.1 or newest
KERNEL ?= 6.12

# Passed on as typed, dollar signs and all
ifneq ($(origin TEXT),undefined)
override TEXT := $(value TEXT)
export TEXT
endif

.PHONY: modules clean install uninstall deb demo font manual test test-debug test-release \
	test-soak bench lint help

modules:
	@scripts/need-headers '$(KDIR)'
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' modules

clean:
	find drivers \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o -name '*.mod.c' \
		-o -name '.*.cmd' -o -name '.*.d' -o -name modules.order \) -delete
	rm -f Module.symvers modules.order .*.cmd .*.o *.deb

install uninstall:
	@DESTDIR='$(DESTDIR)' scripts/install $@

deb:
	@scripts/make-deb

demo:
	@KERNEL='$(KERNEL)' tests/lab/demo

manual:
	@scripts/update-manual

font:
	@tests/lab/font

test:
	@tests/lab/test '$(KERNEL)' 'guest host' $(CASE)

test-debug:
	@BRIEF=1 tests/lab/test newest 'debug guest host' $(CASE)

test-soak:
	@tests/lab/test newest 'soak guest host' $(CASE)

test-release:
	@tests/lab/test '$(KERNEL)' release $(CASE)

bench:
	@tests/lab/bench

lint:
	@scripts/lint

help:
	@echo 'make                 build the modules; takes KDIR, ARCH, CROSS_COMPILE and WITHOUT'
	@echo 'make install         install through DKMS, with overlays; takes DESTDIR'
	@echo 'make uninstall       undo that'
	@echo 'make deb             build the intdisp-dkms package'
	@echo 'make demo            displays on an emulated Pi; takes PART or WIRING, TEXT and PICTURE'
	@echo 'make font            draw the fonts'
	@echo 'make manual          bring its tables and pictures up to date'
	@echo 'make test            the test suite; takes CASE, KERNEL and BRIEF'
	@echo 'make test-debug      a brief suite and stress tests on a kernel with checkers'
	@echo 'make test-soak       the whole suite and long stress tests on that kernel'
	@echo 'make test-release    both install routes, other Pis and architectures, in-tree builds'
	@echo 'make bench           bus traffic, instructions and memory'
	@echo 'make lint            checkpatch, shellcheck, flake8, W=1, sparse and mypy'
