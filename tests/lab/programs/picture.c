// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draws the demo's modules as SVG
 */

#include "faces.h"

#define PITCH		6
#define CELL_WIDTH	38
#define ROW_CELLS	16
#define ROW_HEIGHT	54
#define UNLIT_COLOUR	0x2a2626

static const struct { u16 x, y; } places[] = {
	[FACE_ASCII_5X7] = { 18, 34 }, [FACE_ASCII_5X5] = { 348, 34 },
	[FACE_DOTS_5X7] = { 18, 112 }, [FACE_SEGMENTS] = { 348, 112 },
	[FACE_EUROPEAN] = { 513, 112 },
};

static void trace_dots(const struct face *face, u64 cell, unsigned int left, bool lit)
{
	unsigned int x, y;

	for (y = 0; y < dot_rows(face->kind); y++) {
		for (x = 0; x < 5; x++) {
			if (dot_is_lit(face->kind, cell, x, y) == lit)
				printf("M%u %uh0", left + PITCH * x, PITCH * y);
		}
	}
}

static void trace_segments(u64 cell, unsigned int left, bool lit)
{
	u32 i, segments = lit ? lit_segments(cell) : ~lit_segments(cell);

	for (i = 0; i < SEGMENTS; i++) {
		const struct segment *s = &segment_lines[i];
		/* Each stops short of its neighbours, diagonals more so. */
		int dx = s->x2 - s->x1, dy = s->y2 - s->y1, gap = dx && dy ? 2 : 1;

		if (segments & BIT(i))
			printf("M%d %dl%d %d", left + 12 * s->x1 + 2 * gap * dx,
			       18 * s->y1 + 3 * gap * dy, (12 - 4 * gap) * dx, (18 - 6 * gap) * dy);
	}
	if (segments & BIT(SEGMENTS))
		printf("M%u 37h0", left + 29);
}

static void draw_leds(const struct face *face, bool lit)
{
	unsigned int i;

	printf("<path stroke=\"#%06x\" stroke-width=\"%s\" d=\"",
	       lit ? led_colour(face) : UNLIT_COLOUR,
	       face->kind == FACE_SEGMENTS ? "3" : "4.8");
	for (i = 0; i < face->cells; i++) {
		if (face->kind == FACE_SEGMENTS)
			trace_segments(face_cell(face, i, PHASE_LIT), CELL_WIDTH * i, lit);
		else
			trace_dots(face, face_cell(face, i, PHASE_LIT), CELL_WIDTH * i, lit);
	}
	puts("\"/>");
}

int draw_picture(void)
{
	struct face faces[MAX_FACES];
	unsigned int n, count = read_faces(NULL, faces), across = ROW_CELLS / faces[0].cells;
	bool one = is_one_display(faces, count);
	unsigned int height = one ? 90 + (count - 1) / across * ROW_HEIGHT : 168;

	printf("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"672\" height=\"%u\"\n", height);
	puts(" stroke-linecap=\"round\" font-family=\"sans-serif\" font-size=\"11\">");
	printf("<rect width=\"672\" height=\"%u\" rx=\"8\" fill=\"#121010\"/>\n", height);
	for (n = 0; n < count; n++) {
		const struct face *face = &faces[n];

		printf("<g transform=\"translate(%u %u)\">\n",
		       one ? 18 + n % across * face->cells * CELL_WIDTH : places[face->kind].x,
		       one ? 34 + n / across * ROW_HEIGHT : places[face->kind].y);
		if (!one || !n)
			printf("<text x=\"-2\" y=\"-12\" fill=\"#999\">%s</text>\n",
			       family_name(face));
		draw_leds(face, false);
		draw_leds(face, true);
		puts("</g>");
	}

	return puts("</svg>") < 0;
}
