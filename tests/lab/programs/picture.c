// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draws the demo's five modules as SVG
 */

#include "faces.h"

#define PITCH		6
#define CELL_WIDTH	38
#define UNLIT_COLOUR	0x2a2626

static const struct { u16 x, y; } places[] = {
	[FACE_PDSP211X] = { 18, 34 }, [FACE_PLCD558X] = { 348, 34 }, [FACE_SCE578X] = { 18, 112 },
	[FACE_DL2416] = { 348, 112 }, [FACE_PD243X] = { 513, 112 },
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
	       lit ? led_colour(face) : UNLIT_COLOUR, face->kind == FACE_DL2416 ? "3" : "4.8");
	for (i = 0; i < face->cells; i++) {
		if (face->kind == FACE_DL2416)
			trace_segments(face_cell(face, i, PHASE_LIT), CELL_WIDTH * i, lit);
		else
			trace_dots(face, face_cell(face, i, PHASE_LIT), CELL_WIDTH * i, lit);
	}
	puts("\"/>");
}

int draw_picture(void)
{
	struct face faces[MAX_FACES];
	unsigned int n, count = read_faces(NULL, faces);

	puts("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"672\" height=\"168\"");
	puts(" stroke-linecap=\"round\" font-family=\"sans-serif\" font-size=\"11\">");
	puts("<rect width=\"672\" height=\"168\" rx=\"8\" fill=\"#121010\"/>");
	for (n = 0; n < count; n++) {
		printf("<g transform=\"translate(%u %u)\">\n",
		       places[faces[n].kind].x, places[faces[n].kind].y);
		printf("<text x=\"-2\" y=\"-12\" fill=\"#999\">%s</text>\n",
		       family_name(faces[n].kind));
		draw_leds(&faces[n], false);
		draw_leds(&faces[n], true);
		puts("</g>");
	}

	return puts("</svg>") < 0;
}
