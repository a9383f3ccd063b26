/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INTDISP_POWER_H
#define INTDISP_POWER_H

#include "bus.h"

int intdisp_get_supplies(struct intdisp_bus *bus);
int intdisp_power_on(struct intdisp_bus *bus);
bool intdisp_power_off(struct intdisp_bus *bus);

#endif
