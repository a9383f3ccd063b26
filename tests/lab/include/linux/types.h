/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The headers in this folder let the models and the driver's pure code, which
 * touch nothing else of the kernel, also build as part of a program.
 */
#ifndef HOST_TYPES_H
#define HOST_TYPES_H

#include_next <linux/types.h>
#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

#define __packed	__attribute((packed))
#define __aligned(n)	__attribute((aligned(n)))

typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;
typedef __u64 u64;

#endif
