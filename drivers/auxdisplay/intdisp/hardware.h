/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The steps that turn a device-tree node into a struct intdisp_hw, in order
 */
#ifndef INTDISP_HARDWARE_H
#define INTDISP_HARDWARE_H

#include "intdisp.h"

/* wiring.c */
int intdisp_read_wiring(struct intdisp_hw *hw);
const char *intdisp_signal_property(const struct intdisp_hw *hw, enum intdisp_signal signal);

/* geometry.c */
int intdisp_read_geometry(struct intdisp_hw *hw);

/* power.c */
int intdisp_get_supplies(struct intdisp_hw *hw);
int intdisp_power_on(struct intdisp_hw *hw);
void intdisp_power_off(struct intdisp_hw *hw);

/* wiring.c */
int intdisp_request_pins(struct intdisp_hw *hw);

#endif
