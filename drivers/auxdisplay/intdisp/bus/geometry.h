/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INTDISP_GEOMETRY_H
#define INTDISP_GEOMETRY_H

#include "bus.h"

int intdisp_read_number(struct device *dev, const char *property, u32 min, u32 max, u32 *value);
int intdisp_read_geometry(struct intdisp_bus *bus, unsigned int cells);

#endif
