/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INTDISP_PROPERTY_H
#define INTDISP_PROPERTY_H

#include <linux/types.h>

struct device;

int intdisp_read_number(struct device *dev, const char *property, u32 min, u32 max, u32 *value);

#endif
