/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Deadlines, in jiffies
 */
#ifndef INTDISP_DEADLINE_H
#define INTDISP_DEADLINE_H

#include <linux/jiffies.h>
#include <linux/limits.h>
#include <linux/minmax.h>

#define INTDISP_NEVER	ULONG_MAX

/* Returns @delay, or the time to @deadline if that is less. */
static inline unsigned long intdisp_sooner(unsigned long delay, unsigned long deadline,
					   unsigned long now)
{
	return time_after(deadline, now) ? min(delay, deadline - now) : 0;
}

/* The one after a @deadline that has come: without drift, but also without catching up */
static inline unsigned long intdisp_next_deadline(unsigned long deadline, unsigned long period,
						  unsigned long now)
{
	return time_after(deadline + period, now) ? deadline + period : now + period;
}

#endif
