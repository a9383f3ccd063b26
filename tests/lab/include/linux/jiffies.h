/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HOST_JIFFIES_H
#define HOST_JIFFIES_H

#include <limits.h>

#include <linux/kernel.h>

#define MS_A_JIFFY		4
#define msecs_to_jiffies(ms)	(((unsigned long)(ms) + MS_A_JIFFY - 1) / MS_A_JIFFY)
#define time_after(a, b)	((long)((b) - (a)) < 0)
#define time_before(a, b)	time_after(b, a)

#endif
