/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INTDISP_GEOMETRY_H
#define INTDISP_GEOMETRY_H

#include "bus.h"

int intdisp_read_geometry(struct intdisp_bus *bus, unsigned int cells);

#endif
