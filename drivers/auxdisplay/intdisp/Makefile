# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_INTDISP)			+= intdisp.o
intdisp-y				:= core.o chardev.o sysfs.o \
					   charmap.o charset.o stream.o text.o unicode.o \
					   display.o frame.o claim.o geometry.o power.o wiring.o \
					   parallel.o serial.o pins.o spi-queue.o
intdisp-$(CONFIG_LEDS_CLASS)		+= led.o
intdisp-$(CONFIG_INTDISP_CHARLCD)	+= lcd.o lcd-screen.o
intdisp-$(CONFIG_INTDISP_KUNIT_TEST)	+= kunit.o

obj-$(CONFIG_INTDISP_DL2416)		+= intdisp-dl2416.o
intdisp-dl2416-y			:= dl2416.o

obj-$(CONFIG_INTDISP_PD243X)		+= intdisp-pd243x.o
intdisp-pd243x-y			:= pd243x.o pd243x-self-test.o

obj-$(CONFIG_INTDISP_PDSP211X)		+= intdisp-pdsp211x.o
intdisp-pdsp211x-y			:= pdsp211x.o

obj-$(CONFIG_INTDISP_SCE578X)		+= intdisp-sce578x.o
intdisp-sce578x-y			:= sce578x.o font5x7.o

# For compat.h: $(call intdisp-have,FEATURE,HEADER,PATTERN)
intdisp-have = $(shell grep -qs '$(3)' $(srctree)/include/linux/$(2) && echo -DINTDISP_HAVE_$(1))
intdisp-features := $(call intdisp-have,HEX_H,hex.h,hex_to_bin) \
		    $(call intdisp-have,GPIO_SET_RESULT,gpio/consumer.h,^int gpiod_set_value) \
		    $(call intdisp-have,STRING_NAMESPACES,module.h,import_ns. ns) \
		    $(call intdisp-have,PWM_APPLY_MIGHT_SLEEP,pwm.h,pwm_apply_might_sleep)
ccflags-y += $(intdisp-features)
