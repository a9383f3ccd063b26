# SPDX-License-Identifier: GPL-2.0-only
# Stands in for Kconfig when the drivers are built outside a kernel tree.

export CONFIG_INTDISP := m
export CONFIG_INTDISP_DL2416 := m
export CONFIG_INTDISP_PD243X := m
export CONFIG_INTDISP_PDSP211X := m
export CONFIG_INTDISP_SCE578X := m

ifneq ($(CONFIG_CHARLCD),)
export CONFIG_INTDISP_CHARLCD := y
subdir-ccflags-y += -DCONFIG_INTDISP_CHARLCD
endif

obj-m += drivers/auxdisplay/intdisp/
