/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INTDISP_UNICODE_H
#define INTDISP_UNICODE_H

#include <linux/types.h>

#define INTDISP_MAX_CODE_POINT	0x10ffff
#define INTDISP_MAX_UTF8	4

unsigned int intdisp_decode(const u8 *bytes, size_t len, u32 *cp);
unsigned int intdisp_encode(u32 cp, u8 *bytes);
unsigned int intdisp_unfinished(const u8 *bytes, size_t len);
bool intdisp_takes_cell(u32 cp);
u32 intdisp_capital(u32 cp);
u32 intdisp_look_alike(u32 cp);

#endif
