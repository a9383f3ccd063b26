/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What someone looking at a module would see
 */
#ifndef MODEL_FACE_H
#define MODEL_FACE_H

#include <linux/types.h>

#define FACE_CELLS	8
#define FACE_NAME_SIZE	32

/* A cell is a ROM code, seven rows of dots (top row highest), or one of these. */
#define FACE_DARK	0x4000000000000000ULL
#define FACE_ALL_LIT	0x8000000000000000ULL

enum face_kind { FACE_DL2416, FACE_PD243X, FACE_PDSP211X, FACE_PLCD558X, FACE_SCE578X };

/**
 * struct face - one module
 * @board: the display that it is part of
 * @kind: an enum face_kind
 * @cells: how many it has
 * @level: brightness in hundredths of a percent
 * @control: the control word, where there is one
 * @phase: which half of the chip's blink cycle it is now; 0 is lit
 * @cell: the cells from the left, in each phase
 */
struct face {
	char board[FACE_NAME_SIZE];
	u32 kind;
	u32 cells;
	u32 level;
	u32 control;
	u64 phase;
	u64 cell[2][FACE_CELLS];
};

#endif
