/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INTDISP_LCD_SCREEN_H
#define INTDISP_LCD_SCREEN_H

#include "../core/display.h"
#include "lcd-holder.h"

struct intdisp_screen;

struct intdisp_screen *intdisp_screen_new(struct intdisp *disp);
int intdisp_screen_change(struct intdisp_screen *screen, struct charlcd *lcd,
			  enum intdisp_lcd_op op, unsigned long arg);

#endif
