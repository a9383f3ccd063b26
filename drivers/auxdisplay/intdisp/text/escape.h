/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INTDISP_ESCAPE_H
#define INTDISP_ESCAPE_H

#include <linux/types.h>

enum intdisp_action {
	INTDISP_NOTHING,
	INTDISP_PRINT,
	INTDISP_NEWLINE,
	INTDISP_RETURN,
	INTDISP_BACK,
	INTDISP_ERASE_REST,
	INTDISP_ERASE_LINE,
	INTDISP_ERASE_BELOW,
	INTDISP_HOME,
	INTDISP_CLEAR,
};

/**
 * struct intdisp_parser - where in a control sequence the input has got to
 * @state: 0 if in none
 * @flash: ESC[5m is in force
 * @sgr_flash: what @flash becomes if this sequence ends in "m"
 * @colour: parameters still to come that only name a colour
 * @foreign: the sequence is private or has intermediate bytes
 * @first: its first parameter, once that has ended
 * @number: the parameter in hand
 * @count: parameters that have ended, up to 2
 * @glyphs: BIT() of each of U+0001 to U+0007 that is to be printed
 */
struct intdisp_parser {
	u8 state;
	bool flash;
	bool sgr_flash;
	u8 colour;
	bool foreign;
	u8 count;
	u16 first;
	u16 number;
	u8 glyphs;
};

enum intdisp_action intdisp_parse(struct intdisp_parser *parser, u32 *value);

#endif
