/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HOST_KERNEL_H
#define HOST_KERNEL_H

#include <assert.h>
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <linux/types.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define BIT(n)			(1UL << (n))
#define BIT_ULL(n)		(1ULL << (n))
#define min(a, b)		smaller(a, b)
#define min_t(type, a, b)	((type)smaller(a, b))
#define array_size(a, b)	((size_t)(a) * (b))
#define size_add(a, b)		((a) + (b))

static inline u64 smaller(u64 a, u64 b)
{
	return a < b ? a : b;
}

static inline unsigned int hweight64(u64 bits)
{
	return __builtin_popcountll(bits);
}

static inline int hex_to_bin(unsigned char digit)
{
	return isdigit(digit) ? digit - '0' : tolower(digit) - 'a' + 10;
}

#endif
