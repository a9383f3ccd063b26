/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INTDISP_LCD_CHARSET_H
#define INTDISP_LCD_CHARSET_H

#include <linux/types.h>

unsigned int intdisp_lcd_decode(const u8 *bytes, unsigned int len, u32 *chars);

#endif
