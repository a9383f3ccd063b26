/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GUEST_GPIO_USER_H
#define GUEST_GPIO_USER_H

#include "faces.h"

/* The rate that the benchmark's kernel is told its timer has */
#define TICK_HZ		54000000

extern u64 gpio_user_ticks_waited;

void gpio_user_open(const struct face *face, const char *chip_path);
void gpio_user_show(const char *text);

static inline u64 read_counter(void)
{
	u64 ticks;

	asm volatile("isb; mrs %0, cntvct_el0" : "=r" (ticks));

	return ticks;
}

#endif
