/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The interface of the kernel's charlcd module, whose own header is in no
 * header package. A test holds this layout against each supported kernel.
 */
#ifndef INTDISP_CHARLCD_ABI_H
#define INTDISP_CHARLCD_ABI_H

enum charlcd_onoff { CHARLCD_OFF, CHARLCD_ON };
enum charlcd_shift_dir { CHARLCD_SHIFT_LEFT, CHARLCD_SHIFT_RIGHT };
enum charlcd_fontsize { CHARLCD_FONTSIZE_SMALL, CHARLCD_FONTSIZE_LARGE };
enum charlcd_lines { CHARLCD_LINES_1, CHARLCD_LINES_2 };

struct charlcd {
	const struct charlcd_ops *ops;
	const unsigned char *char_conv;
	int height;
	int width;
	struct {
		unsigned long x;
		unsigned long y;
	} addr;
	void *drvdata;
};

struct charlcd_ops {
	void (*backlight)(struct charlcd *lcd, enum charlcd_onoff state);
	int (*print)(struct charlcd *lcd, int byte);
	int (*gotoxy)(struct charlcd *lcd, unsigned int column, unsigned int row);
	int (*home)(struct charlcd *lcd);
	int (*clear_display)(struct charlcd *lcd);
	int (*init_display)(struct charlcd *lcd);
	int (*shift_cursor)(struct charlcd *lcd, enum charlcd_shift_dir direction);
	int (*shift_display)(struct charlcd *lcd, enum charlcd_shift_dir direction);
	int (*display)(struct charlcd *lcd, enum charlcd_onoff state);
	int (*cursor)(struct charlcd *lcd, enum charlcd_onoff state);
	int (*blink)(struct charlcd *lcd, enum charlcd_onoff state);
	int (*fontsize)(struct charlcd *lcd, enum charlcd_fontsize size);
	int (*lines)(struct charlcd *lcd, enum charlcd_lines count);
	int (*redefine_char)(struct charlcd *lcd, char *escape);
};

/* Before some stable updates this took no argument, and it ignores a 0 just as well. */
struct charlcd *charlcd_alloc(unsigned int drvdata_size);
void charlcd_free(struct charlcd *lcd);
int charlcd_register(struct charlcd *lcd);
int charlcd_unregister(struct charlcd *lcd);

#endif
