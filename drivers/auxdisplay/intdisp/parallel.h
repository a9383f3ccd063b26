/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INTDISP_PARALLEL_H
#define INTDISP_PARALLEL_H

#include "intdisp.h"

/* A register's number is the state of A0-A3, then FL, then CU. */
#define INTDISP_REG_FL		BIT(4)
#define INTDISP_REG_CU		BIT(5)

/* Shift-register latches for @writes to a module, with some for the other pins */
#define INTDISP_LATCHES(writes)	(3 * (writes) + 8)

/**
 * struct intdisp_timing - the least time, in ns, for each step of a cycle
 * @setup: address and data valid to WR active
 * @pulse: WR active
 * @hold: WR inactive to the next change
 * @read_pulse: RD active to data sampled
 * @read_release: RD inactive to the chip's outputs off
 */
struct intdisp_timing {
	u16 setup;
	u16 pulse;
	u16 hold;
	u16 read_pulse;
	u16 read_release;
};

/**
 * struct intdisp_parallel - the parallel bus of one display
 * @hw: the display
 * @timing: its family's cycle times
 * @known: BIT_ULL() of each register whose @cache is right for every module
 * @cache: what was last written, by register and then by module
 */
struct intdisp_parallel {
	struct intdisp_hw *hw;
	const struct intdisp_timing *timing;
	u64 known;
	u8 cache[];
};

struct intdisp_parallel *intdisp_parallel_new(struct intdisp_hw *hw,
					      const struct intdisp_timing *timing);
void intdisp_parallel_reset(struct intdisp_parallel *bus, unsigned int pulse_ns,
			    unsigned int recovery_ns);
void intdisp_parallel_update(struct intdisp_parallel *bus, unsigned int reg, const u8 *values);
void intdisp_parallel_update_all(struct intdisp_parallel *bus, unsigned int reg, u8 value);
void intdisp_parallel_write(struct intdisp_parallel *bus, u32 modules, unsigned int reg, u8 value);
u8 intdisp_parallel_read(struct intdisp_parallel *bus, unsigned int module, unsigned int reg);
u8 intdisp_parallel_sense(struct intdisp_parallel *bus, unsigned int reg);

#endif
