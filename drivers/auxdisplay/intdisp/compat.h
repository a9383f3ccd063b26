/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What differs between the supported kernels. The Makefile looks for each
 * feature in the headers, because stable backports defeat version tests.
 */
#ifndef INTDISP_COMPAT_H
#define INTDISP_COMPAT_H

/* hex_to_bin() left kernel.h in 6.4. */
#ifdef INTDISP_HAVE_HEX_H
#include <linux/hex.h>
#else
#include <linux/kernel.h>
#endif

/* Symbol namespaces became strings in 6.13. */
#ifdef INTDISP_HAVE_STRING_NAMESPACES
#define INTDISP_NS	"INTDISP"
#else
#define INTDISP_NS	INTDISP
#endif

/* Setting one GPIO returned no result before 6.15. */
#ifdef INTDISP_HAVE_GPIO_SET_RESULT
#define intdisp_gpiod_set_value(gpio, value)	gpiod_set_value(gpio, value)
#else
#define intdisp_gpiod_set_value(gpio, value)	({ gpiod_set_value(gpio, value); 0; })
#endif

/* Renamed in 6.8 */
#ifndef INTDISP_HAVE_PWM_APPLY_MIGHT_SLEEP
#define pwm_apply_might_sleep	pwm_apply_state
#endif

/* The text code also builds as part of a program. */
#ifdef __KERNEL__
#include <linux/gpio/driver.h>

/**
 * struct intdisp_controller - what a line's controller is like
 * @id: the same for all its lines
 * @dev: its device, or NULL
 * @has_inputs: its lines can be turned round
 * @sets_together: one transaction can change several
 */
struct intdisp_controller {
	const void *id;
	struct device *dev;
	bool has_inputs;
	bool sets_together;
};

/* No kernel tells a consumer these, and the order of the edges depends on them. */
static inline struct intdisp_controller intdisp_controller_of(struct gpio_desc *gpio)
{
	const struct gpio_chip *chip = gpiod_to_chip(gpio);

	return (struct intdisp_controller) {
		chip, chip->parent, !!chip->direction_input, !!chip->set_multiple,
	};
}
#endif

#endif
