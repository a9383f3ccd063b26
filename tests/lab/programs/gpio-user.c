// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a Pi user would write instead of a driver, done well: the GPIO
 * character device, one ioctl for each step with only the lines that change,
 * only the cells and rows that change, and the shortest waits that keep the
 * timing. It does not read lines back, so it would not be safe on a Pi 5.
 */

#include <err.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <sys/ioctl.h>

#include "gpio-user.h"

/* The benchmark's boards wire their pins in order from this line. */
#define FIRST_LINE	4

#define SCE_DATA	BIT(0)
#define SCE_CLOCK	BIT(1)
#define SCE_LOAD	BIT(2)
#define HCMS_RS		BIT(4)

static const struct family {
	const char *model;
	unsigned int data_lines, address_lines, other_lines, cells;
	unsigned int setup_ns, pulse_ns, hold_ns;
	u8 first_address;
	signed char step;
	u8 control;
	u32 idle;
	u8 control_address;
} families[] = {
	/* The other lines are WR, CE, RST, and then CU, CUE, BL or FL. */
	{ "dl2416", 7, 2, 6, 4, 10, 90, 40, 3, -1, 0, 0x2f },
	{ "pd243x", 8, 3, 3, 4, 10, 90, 40, 7, -1, 3, 0x07 },
	{ "pdsp211x", 8, 4, 4, 8, 10, 100, 20, 8, 1, 0, 0x0f },
	{ "hdsp211x", 8, 5, 4, 8, 10, 140, 50, 0x18, 1, 0, 0x0f, 0x10 },
	{ "sce578x", 0, 0, 4, 8, .control = 0xe0, .idle = 0x0c },
	{ "scd558x", 0, 0, 4, 8, .control = 0xf0, .idle = 0x0c },
	/* Its lines are DATA, SDCLK, CE, RST and RS. */
	{ "hcms29xx", 0, 0, 5, 8, .control = 0x7f, .idle = 0x0c },
};

u64 gpio_user_ticks_waited;
static const struct family *family;
static u64 levels, held[FACE_CELLS];
static const struct intdisp_font *font;
static bool is_chain;
static int lines_fd;

static void drive(u64 wanted, unsigned int ns)
{
	struct gpio_v2_line_values values = { .bits = wanted, .mask = wanted ^ levels };
	/* One more, since the wait starts in the middle of a tick */
	u64 start, ticks = (ns * (u64)TICK_HZ + 999999999) / 1000000000 + 1;

	if (values.mask && ioctl(lines_fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &values))
		err(1, "setting lines");
	levels = wanted;

	gpio_user_ticks_waited += ticks;
	for (start = read_counter(); read_counter() - start < ticks;)
		;
}

static void write_register(unsigned int address, u8 data)
{
	unsigned int bus = family->data_lines + family->address_lines;
	u64 idle = data | address << family->data_lines | (u64)family->idle << bus;

	drive(idle, family->setup_ns);
	drive(idle & ~(3ULL << bus), family->pulse_ns);
	drive(idle, family->hold_ns);
}

static void send_byte(u8 byte)
{
	u64 low = 0;
	unsigned int bit;

	for (bit = 0; bit < 8; bit++) {
		low = (family->idle & ~SCE_LOAD) | (byte >> bit & SCE_DATA);
		drive(low, 100);
		drive(low | SCE_CLOCK, 100);
	}
	drive(low | SCE_LOAD, 600);
}

static void show_dots(unsigned int cell, u64 glyph)
{
	int row;

	send_byte(0xa0 + cell);
	for (row = font->rows - 1; row >= __builtin_ctzll(glyph ^ held[cell]) / 8; row--) {
		if (font->rows == 7)
			send_byte(glyph >> 8 * row);
		else if ((u8)((glyph ^ held[cell]) >> 8 * row))
			send_byte((4 - row) << 5 | glyph >> 8 * row);
	}
}

static void send_block(u64 rs, const u8 *bytes, unsigned int count)
{
	u64 low = 0;
	unsigned int bit;

	drive((levels & ~HCMS_RS) | rs, 10);
	for (bit = 0; bit < 8 * count; bit++) {
		low = (family->idle & ~SCE_LOAD) | rs |
		      (bytes[bit / 8] >> (7 - bit % 8) & SCE_DATA);
		drive(low, 125);
		drive(low | SCE_CLOCK, 125);
	}
	drive(low | SCE_LOAD, 0);
}

static void show_chain(void)
{
	u8 bytes[5 * FACE_CELLS] = { };
	unsigned int i, row;

	for (i = 0; i < 5 * family->cells; i++) {
		for (row = 0; row < 7; row++)
			bytes[i] |= (held[i / 5] >> (8 * (6 - row) + 4 - i % 5) & 1) << row;
	}
	send_block(0, bytes, i);
}

/* @text has a character for each cell. */
void gpio_user_show(const char *text)
{
	bool changed = false;
	unsigned int cell;

	for (cell = 0; cell < family->cells; cell++) {
		u64 glyph = text[cell];

		if (!family->data_lines)
			font->find(text[cell], &glyph);
		if (glyph == held[cell])
			continue;

		if (family->data_lines)
			write_register(family->first_address + family->step * cell, glyph);
		else if (!is_chain)
			show_dots(cell, glyph);
		held[cell] = glyph;
		changed = true;
	}

	if (changed && is_chain)
		show_chain();
}

void gpio_user_open(const struct face *face, const char *chip_path)
{
	struct gpio_v2_line_request request = { .config.flags = GPIO_V2_LINE_FLAG_OUTPUT };
	unsigned int i;

	for (family = families; strcmp(family->model, face->model);)
		family++;
	font = font_of(face->kind);
	is_chain = family->other_lines == 5;
	request.num_lines = family->data_lines + family->address_lines + family->other_lines;
	for (i = 0; i < request.num_lines; i++)
		request.offsets[i] = FIRST_LINE + i;

	levels = (u64)family->idle << (family->data_lines + family->address_lines);
	request.config.num_attrs = 1;
	request.config.attrs[0].attr.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES;
	request.config.attrs[0].attr.values = levels;
	request.config.attrs[0].mask = BIT(request.num_lines) - 1;
	if (ioctl(open(chip_path, O_RDWR), GPIO_V2_GET_LINE_IOCTL, &request))
		err(1, "%s", chip_path);
	lines_fd = request.fd;

	if (is_chain) {
		send_block(HCMS_RS, (u8 []) { family->control, family->control }, 2);
	} else if (!family->data_lines) {
		send_byte(0xc0);
		send_byte(family->control);
	} else if (face->kind != FACE_SEGMENTS) {
		write_register(family->control_address, family->control);
		drive(levels, 3000);
	}
}
