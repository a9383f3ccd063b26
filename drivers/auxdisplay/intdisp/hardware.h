/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The steps that turn a device-tree node into a struct intdisp_hw, in order
 */
#ifndef INTDISP_HARDWARE_H
#define INTDISP_HARDWARE_H

#include "intdisp.h"

/**
 * struct intdisp_signal_names - what a signal is called
 * @function: for the gpiod calls
 * @property: its GPIOs in the device tree
 * @output: its name on a shift register; NULL if it cannot be on one
 * @line: the number of its first line
 * @active_low: its polarity on a shift register
 */
struct intdisp_signal_names {
	const char *function;
	const char *property;
	const char *output;
	u8 line;
	bool active_low;
};

/* wiring.c */
extern const struct intdisp_signal_names intdisp_signals[INTDISP_NUM_SIGNALS];

int intdisp_read_wiring(struct intdisp_hw *hw);
const char *intdisp_signal_property(const struct intdisp_hw *hw, enum intdisp_signal signal);

/* geometry.c */
int intdisp_read_geometry(struct intdisp_hw *hw);

/* power.c */
int intdisp_get_supplies(struct intdisp_hw *hw);
int intdisp_power_on(struct intdisp_hw *hw);
void intdisp_power_off(struct intdisp_hw *hw);

/* claim.c */
int intdisp_claim_pins(struct intdisp_hw *hw);

#endif
