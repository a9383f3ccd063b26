/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What someone looking at a module would see
 */
#ifndef MODEL_FACE_H
#define MODEL_FACE_H

#include <linux/types.h>

#define FACE_CELLS	10
#define FACE_NAME_SIZE	32

/* A cell is a ROM code, rows of dots (top row highest) with FACE_DOTS, or one of the others. */
#define FACE_DOTS	0x2000000000000000ULL
#define FACE_DARK	0x4000000000000000ULL
#define FACE_ALL_LIT	0x8000000000000000ULL

/* What its cells are made of: segments, a ROM, or nothing but dots */
enum face_kind {
	FACE_SEGMENTS, FACE_EUROPEAN, FACE_ASCII_5X7, FACE_ASCII_5X5, FACE_GREEK,
	FACE_KATAKANA, FACE_DOTS_5X7, FACE_DOTS_5X5,
};

/**
 * struct face - one module
 * @board: the display that it is part of
 * @model: its type in the netlist
 * @kind: an enum face_kind
 * @cells: how many it has
 * @level: brightness in hundredths of a percent
 * @control: the control word, where there is one
 * @phase: which half of the chip's blink cycle it is now; 0 is lit
 * @cell: the cells from the left, in each phase
 */
struct face {
	char board[FACE_NAME_SIZE];
	char model[16];
	u32 kind;
	u32 cells;
	u32 level;
	u32 control;
	u64 phase;
	u64 cell[2][FACE_CELLS];
};

#endif
