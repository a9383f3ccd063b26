/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INTDISP_CLAIM_H
#define INTDISP_CLAIM_H

#include "bus.h"

int intdisp_claim_pins(struct intdisp_bus *bus);

#endif
