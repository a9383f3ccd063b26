/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INTDISP_SERIAL_H
#define INTDISP_SERIAL_H

#include "intdisp.h"

/**
 * struct intdisp_serial_timing - the least time, in ns, for each step of a byte
 * @half_clock: SDCLK low, and SDCLK high. An SPI controller times these itself.
 * @between: LOAD inactive
 */
struct intdisp_serial_timing {
	u16 half_clock;
	u16 between;
};

void intdisp_serial_write(struct intdisp_hw *hw, const struct intdisp_serial_timing *timing,
			  u32 modules, u8 byte);

#endif
