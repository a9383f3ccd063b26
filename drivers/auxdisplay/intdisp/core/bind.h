/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INTDISP_BIND_H
#define INTDISP_BIND_H

#include "display.h"

struct intdisp_hw *intdisp_describe(struct device *dev, struct spi_device *spi);
int intdisp_bring_up(struct intdisp *disp);

#endif
