/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INTDISP_SYSFS_H
#define INTDISP_SYSFS_H

#include <linux/sysfs.h>

extern const struct attribute_group *intdisp_groups[];
extern const struct attribute_group intdisp_rows_group;

void intdisp_rows_group_init(void);

#endif
