/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INTDISP_PD243X_H
#define INTDISP_PD243X_H

#include "../core/part.h"
#include "read-back.h"

/* After any control word that starts or ends a Clear */
#define PD243X_TCLR_NS		1000

int pd243x_self_test(struct intdisp_hw *hw);

#endif
