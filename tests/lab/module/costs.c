// SPDX-License-Identifier: GPL-2.0-only
/*
 * For the benchmark: the instructions that gpiolib takes for one of the Pi's
 * lines, which no driver can go below
 */

#include <linux/timex.h>

#include "lab.h"

/* In the benchmark a tick of the counter is 16 instructions. */
#define CALLS	16

enum call { SET, SET_ARRAY, GET, NUM_CALLS };

static void make_call(enum call call, struct gpio_desc *gpio)
{
	unsigned long values = 0;

	if (call == SET)
		gpiod_set_value(gpio, 0);
	else if (call == SET_ARRAY)
		gpiod_set_array_value_cansleep(1, &gpio, NULL, &values);
	else
		gpiod_get_raw_value(gpio);
}

int lab_gpio_costs_show(struct seq_file *file, void *unused)
{
	static const char * const names[NUM_CALLS] = {
		"gpiod_set_value", "gpiod_set_array_value_cansleep", "gpiod_get_raw_value",
	};
	struct gpio_desc *gpio = lab_first_pi_line(GPIOD_OUT_LOW);
	unsigned int call, i;

	if (IS_ERR(gpio))
		return PTR_ERR(gpio);

	for (call = 0; call < NUM_CALLS; call++) {
		cycles_t start = get_cycles();

		for (i = 0; i < CALLS; i++)
			make_call(call, gpio);
		seq_printf(file, "%s %lu\n", names[call], get_cycles() - start);
	}
	gpiod_put(gpio);

	return 0;
}
