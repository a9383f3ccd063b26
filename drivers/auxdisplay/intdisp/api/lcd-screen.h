/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INTDISP_LCD_SCREEN_H
#define INTDISP_LCD_SCREEN_H

#include "../core/display.h"
#include "charlcd-abi.h"

extern const struct charlcd_ops intdisp_lcd_ops;

void intdisp_lcd_attach(struct charlcd *lcd, struct intdisp *disp);
void intdisp_lcd_detach(void);

#endif
