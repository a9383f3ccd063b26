/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INTDISP_FONT5X7_H
#define INTDISP_FONT5X7_H

#include <linux/types.h>

bool intdisp_font5x7_find(u32 cp, u64 *glyph);

#endif
