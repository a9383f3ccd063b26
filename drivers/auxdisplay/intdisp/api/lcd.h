/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INTDISP_LCD_H
#define INTDISP_LCD_H

#include "../core/display.h"

#ifdef CONFIG_INTDISP_CHARLCD
int intdisp_lcd_offer(struct intdisp *disp, struct device *owner);
#else
static inline int intdisp_lcd_offer(struct intdisp *disp, struct device *owner)
{
	return 0;
}
#endif

#endif
